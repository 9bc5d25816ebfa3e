import type { OrmProfile } from './profile.js';

export const typeOrm: OrmProfile = { isSql: (value) => '@instanceof' in value };
