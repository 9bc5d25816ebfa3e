export { hardenProcess } from './harden/harden-process.js';
export { promptSensitive } from './prompt/prompt-sensitive.js';
export { takeEnv } from './take-env.js';
