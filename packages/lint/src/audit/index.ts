export { audit } from './audit.js';
export { AuditError } from './inventory.js';
export { withPolicy } from './policy.js';
export { toHtml } from './report/html.js';
export { toJson } from './report/json.js';
export { problemsOf, warningsOf } from './report/sections.js';
export { toTable } from './report/table.js';
