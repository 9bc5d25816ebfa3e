import { has, type LoggerProfile } from './profile.js';

/** Nest's `LoggerService`, which has `log` where the others have `info`. */
export const nest: LoggerProfile = {
  matches: (logger) => has(logger, 'log') && has(logger, 'verbose') && !has(logger, 'info'),
  traits: {
    // An object that comes first is the message, even where a subclass has added `child`.
    takesFieldsFirst: false,
    takesStacks: true,
    // A `new Logger(name)` adds its name itself, so the caller's last argument is data.
    endsInName: (logger) => !('localInstance' in logger && logger.context),
  },
};
