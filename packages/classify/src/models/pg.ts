import type { OrmProfile } from './profile.js';

export const pg: OrmProfile = { isScalar: (value) => 'toPostgres' in value };
