import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

/** Little is alive while a log is read, but V8 lets its heaps grow the longer a process runs. */
export function keepHeapSmall(): void {
  try {
    setFlagsFromString('--semi-space-growth-factor=1');
    // So little survives that waking other threads takes longer than moving it.
    setFlagsFromString('--no-parallel-scavenge');
    // V8 may guess that a record's objects live long, and then fills the old heap with them.
    setFlagsFromString('--no-allocation-site-pretenuring');
    setFlagsFromString('--heap-growing-percent=30');
    // That share counts only from the first full collection.
    setFlagsFromString('--expose-gc');
    runInNewContext('gc()');
  } catch {
    // Another runtime has no such flags, and reads the log all the same.
  }
}
