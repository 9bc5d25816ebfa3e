import { Scope, storage } from './scope.js';

/**
 * Runs one request or job, and returns what `fn` does. The value of each container that is made or
 * opened inside it is recognised in any text logged inside it, by any engine that searches text.
 * An inner scope also knows the outer one's values. Bind a callback that is run from outside the scope.
 */
export function trackValues<R>(fn: () => R): R {
  if (typeof fn !== 'function')
    throw new TypeError(
      'trackValues() needs a function, as in (req, res, next) => trackValues(next).',
    );
  const outer = storage().getStore();
  const scope = new Scope(outer);
  const leave = (error: unknown): never => {
    scope.handTo(error, outer);
    throw error;
  };
  let result: R;
  try {
    result = storage().run(scope, fn);
  } catch (error) {
    return leave(error);
  }
  // Any other thenable may start its work when it is asked, or have methods that a new promise lacks.
  const isPlainPromise =
    result instanceof Promise && result.constructor === Promise && Object.keys(result).length === 0;
  return isPlainPromise ? ((result as Promise<unknown>).catch(leave) as R) : result;
}
