import type { LoggerProfile } from './profile.js';

export const log4js: LoggerProfile = {
  conventions: { fieldSettings: ['context'], heldFields: [{ at: 'context', isPlain: true }] },
};
