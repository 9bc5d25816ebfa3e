import { has, type LoggerProfile } from './profile.js';

export const tslog: LoggerProfile = {
  matches: (logger) => has(logger, 'getSubLogger'),
  // Its `child` is another name for `getSubLogger`.
  traits: { roles: { child: 'settings' }, printsHiddenKeys: true },
  conventions: {
    fieldSettings: ['bindings'],
    argumentSettings: ['prefix'],
    heldFields: [{ at: 'logObj' }, { at: 'rawBindings' }, { at: 'settings.bindings' }],
    heldArguments: ['settings.prefix'],
  },
};
