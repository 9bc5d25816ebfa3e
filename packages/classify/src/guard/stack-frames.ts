/** What V8 and Bun put before the message: `TypeError`, or `TypeError [ERR_INVALID_URL]`. */
const HEADER = /^[\w$]+(?: \[\w+\])?/;
const FRAME = /^ {4}at (?=\S)/;
const FRAME_END = /(?::\d+|<anonymous>|native|unknown|index \d+|:0x[\da-f]+)\)?$/;
/** A URL, an absolute path, or one of the engine's own words for a place. */
const LOCATION =
  /[ (](?:[a-z][\w+.-]*:[^\d\s]|[\\/]|\[(?:eval|stdin)\]|<anonymous>|native|index \d)/i;

/**
 * The frames of `stack`, each as `at …`. A stack's text starts with the error's message, which may
 * have lines that look like frames, so there are none unless the text is exactly a name, `message`
 * and then frames.
 */
export function stackFrames(stack: unknown, message: unknown): string[] {
  if (typeof stack !== 'string' || typeof message !== 'string') return [];
  const name = HEADER.exec(stack)?.[0];
  if (name === undefined) return [];
  // The header lacks a message that was set after the error was made.
  const isBare = message === '' || !stack.includes(`: ${message}`);
  const header = isBare && stack[name.length] === '\n' ? `${name}\n` : `${name}: ${message}\n`;
  if (!stack.startsWith(header)) return [];

  const lines = stack.slice(header.length).split('\n');
  if (!lines.every((line) => FRAME.test(line) && FRAME_END.test(line))) return [];
  // A `data:` URL is a module's whole source, and `[as key]` is the key that a method was called by.
  return lines
    .filter((line) => LOCATION.test(line) && !/[ (]data:/.test(line))
    .map((line) =>
      line.slice(4).replace(/ \[as .*/, (rest) => rest.slice(rest.lastIndexOf('] (') + 1)),
    );
}

export function formatStack(header: string, frames: readonly string[]): string {
  return [header, ...frames].join('\n    ');
}
