import type { OrmProfile } from './profile.js';

export const bson: OrmProfile = { isScalar: (value) => 'toBSON' in value || '_bsontype' in value };
