import { has, type LoggerProfile } from './profile.js';

export const signale: LoggerProfile = {
  matches: (logger) => has(logger, 'addSecrets') && has(logger, 'unscope'),
  // A timer prints its label.
  traits: { roles: { time: 'line', timeEnd: 'line' } },
  conventions: { heldArguments: ['_scopeName'] },
};
