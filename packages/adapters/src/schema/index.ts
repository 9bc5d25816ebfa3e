export { classifyFields } from './classify-fields.js';
