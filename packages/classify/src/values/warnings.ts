const given = new WeakMap<object, Set<string>>();

/** Warns once for each `subject` and message. A message never holds a value. */
export function warnOnce(subject: object, message: string): void {
  const messages = given.get(subject) ?? new Set();
  if (messages.has(message)) return;
  given.set(subject, messages.add(message));
  if (typeof globalThis.process?.emitWarning === 'function') {
    globalThis.process.emitWarning(message, 'BlackbarWarning');
  } else {
    console.warn(`BlackbarWarning: ${message}`);
  }
}

export function warnOfUnknownOptions(
  subject: object,
  call: string,
  options: object,
  known: readonly string[],
): void {
  // The keys of a string or an array are no option names: `values.map(exec)` passes those.
  const names = typeof options === 'object' && options !== null ? Object.keys(options) : [];
  for (const name of names.filter((key) => !known.includes(key))) {
    const shown = /^[a-z][A-Za-z]{0,23}$/.test(name) ? `the option \`${name}\`` : 'an option';
    warnOnce(subject, `${call} ignores ${shown}. Its options are: ${known.join(', ')}.`);
  }
}
