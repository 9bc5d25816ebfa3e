import type { OrmProfile } from './profile.js';

export const objection: OrmProfile = {
  isSql: (value) => 'toKnexRaw' in value || 'toKnexQuery' in value,
};
