import type { LoggerProfile } from './profile.js';

export const consola: LoggerProfile = {
  conventions: { levelVariants: ['raw'], fieldSettings: ['defaults'] },
};
