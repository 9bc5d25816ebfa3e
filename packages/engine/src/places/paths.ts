import { foldCase } from './path-tree.js';

/** What is wrong with a path, if anything. It does not quote the path. */
export function pathProblem(path: unknown): string | undefined {
  if (typeof path !== 'string' || path === '')
    return 'A path is keys joined by dots, such as user.email.';
  if (/[[\]]/.test(path))
    return 'A path has no brackets. Write items.0.name, items.*.name or headers.x-api-key.';
  for (const segment of path.split('.')) {
    if (segment === '') return 'A path cannot have an empty key. Remove the extra dot.';
    if (segment !== segment.trim())
      return 'A key in a path cannot start or end with a space. Remove it.';
    if (segment.includes('*') && segment !== '*' && segment !== '**') {
      return 'A wildcard stands for whole keys. Put * or ** alone between dots.';
    }
  }
  return undefined;
}

export function parsePath(path: string, call: string): string[] {
  const problem = pathProblem(path);
  if (problem === undefined) return foldCase(path).split('.');
  throw new TypeError(
    `${call} got a bad path${typeof path === 'string' ? `, ${JSON.stringify(path)}` : ''}. ${problem}`,
  );
}
