export type { PolicySummary } from '@blackbar/policy';
export { decodeText, detectEncoding, type Encoding } from './encoding.js';
export {
  DEV_KEY_FILE,
  loadPolicy,
  type OpenPolicy,
  openPolicy,
  readPolicyFile,
  summarizePolicyFile,
} from './load-policy.js';
export { readProblem, readTextFile } from './text-file.js';
