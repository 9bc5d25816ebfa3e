export { recommended } from './recommended.js';
export { Standard } from './standard.js';
