import type { OrmProfile } from './profile.js';

const NULL_SIGN = Symbol.for('prisma.objectEnumValue');

export const prisma: OrmProfile = {
  // A field reference, such as `prisma.user.fields.email`.
  isSql: (value) => '_toGraphQLInputType' in value,
  // `DbNull` and its kin, and `Prisma.sql`. No column of Prisma's converts a container, so SQL that
  // holds one is not kept: Prisma refuses its copy as a query, where it would store the placeholder.
  isScalar: (value) =>
    NULL_SIGN in value || ('strings' in value && 'values' in value && 'statement' in value),
};
