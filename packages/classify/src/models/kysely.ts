import type { OrmProfile } from './profile.js';

export const kysely: OrmProfile = { isSql: (value) => 'toOperationNode' in value };
