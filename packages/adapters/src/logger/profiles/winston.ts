import type { LoggerProfile } from './profile.js';

/** For loggers that are modelled on winston, which has an adapter of its own. */
export const winston: LoggerProfile = {
  conventions: { fieldSettings: ['defaultMeta'], heldFields: [{ at: 'defaultMeta' }] },
};
