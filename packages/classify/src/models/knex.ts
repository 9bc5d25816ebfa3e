import type { OrmProfile } from './profile.js';

export const knex: OrmProfile = {
  isSql: (value) => 'isRawInstance' in value || ('toSQL' in value && '_statements' in value),
};
