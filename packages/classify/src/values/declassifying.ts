/** Whether `declassify` is running a `toJSON` of the program's, whose result must hold no placeholder. */
export let isDeclassifying = false;

export function whileDeclassifying<T>(job: () => T): T {
  const outer = isDeclassifying;
  isDeclassifying = true;
  try {
    return job();
  } finally {
    isDeclassifying = outer;
  }
}
