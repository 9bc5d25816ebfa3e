import type { OrmProfile } from './profile.js';

export const drizzle: OrmProfile = { isSql: (value) => 'getSQL' in value };
