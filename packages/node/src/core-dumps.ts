import { writeFileSync } from 'node:fs';

/**
 * Leaves this process's memory out of any core dump, on Linux. A limit of 0 is not enough there:
 * the kernel ignores it where dumps are piped to a program, such as apport (core(5)).
 */
export function emptyCoreDumps(): boolean {
  try {
    writeFileSync('/proc/self/coredump_filter', '0', { flag: 'r+' });
    return true;
  } catch {
    return false;
  }
}
