/**
 * The last value that Node was started with for the flag `name`: `''` where the flag has none, and
 * `undefined` where it is absent. The command line comes after NODE_OPTIONS, as it does for Node.
 */
export function nodeFlag(name: string): string | undefined {
  const options = (process.env.NODE_OPTIONS ?? '').replaceAll('"', '').split(/\s+/);
  const words = [...options, ...process.execArgv].map((word) => word.replaceAll('_', '-'));
  const at = words.findLastIndex((word) => word === name || word.startsWith(`${name}=`));
  if (at === -1) return undefined;
  if (words[at] !== name) return words[at]!.slice(name.length + 1);
  const next = words[at + 1] ?? '';
  return next.startsWith('-') ? '' : next;
}
