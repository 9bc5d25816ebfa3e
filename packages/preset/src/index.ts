export { recommended } from './recommended.js';
export { Standard } from './standard.js';
export { ReadyBuilder } from './ready-builder.js';
export { type StandardKind } from './standard.js';
export { KINDS, kindsOf, named, treatmentsOf, type OwnClasses } from './treatments.js';
