import type { OrmProfile } from './profile.js';

const NULL_SIGN = Symbol.for('prisma.objectEnumValue');

/** What `Prisma.sql` and `Prisma.join` give. */
const isPiece = (value: object): boolean =>
  'strings' in value && 'values' in value && 'statement' in value;

export const prisma: OrmProfile = {
  // A field reference, such as `prisma.user.fields.email`.
  isSql: (value) => '_toGraphQLInputType' in value,
  // `DbNull` and its kin, and a piece that holds no container.
  isScalar: (value) => NULL_SIGN in value || isPiece(value),
  // No column of Prisma's converts a container, and a plain copy would be sent as a JSON parameter.
  emptyCopyOf: (value) =>
    isPiece(value) ? Object.create(Object.getPrototypeOf(value)) : undefined,
};
