import { has, type LoggerProfile } from './profile.js';

/** Powertools for AWS Lambda. */
export const powertools: LoggerProfile = {
  matches: (logger) => has(logger, 'injectLambdaContext'),
  // `addContext` takes Lambda's own context, and picks the function's name and the request's id from it.
  traits: { roles: { addContext: 'unlogged' } },
  conventions: {
    fieldSettings: ['persistentKeys', 'persistentLogAttributes'],
    heldBehind: [{ getter: 'getPersistentLogAttributes', setter: 'setPersistentLogAttributes' }],
  },
};
