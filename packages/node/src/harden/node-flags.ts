const spelt = (words: readonly string[]): string[] =>
  words.map((word) => word.replaceAll('_', '-'));

export const commandLine = (): string[] => spelt(process.execArgv);

export const nodeOptions = (): string[] =>
  spelt((process.env.NODE_OPTIONS ?? '').replaceAll('"', '').split(/\s+/));
/**
 * The last value that Node was started with for the flag `name`: `''` where the flag has none, and
 * `undefined` where it is absent. The command line comes after NODE_OPTIONS, as it does for Node.
 */
export function nodeFlag(name: string): string | undefined {
  const words = [...nodeOptions(), ...commandLine()];
  const at = words.findLastIndex((word) => word === name || word.startsWith(`${name}=`));
  if (at === -1) return undefined;
  if (words[at] !== name) return words[at]!.slice(name.length + 1);
  const next = words[at + 1] ?? '';
  return next.startsWith('-') ? '' : next;
}
