export { hardenProcess } from './harden/harden-process.js';
export { runIsolated } from './isolation/run-isolated.js';
export { promptSensitive } from './prompt/prompt-sensitive.js';
export { takeEnv } from './take-env.js';
export { trackValues } from './track-values.js';

// For `blackbar/register` only.
export { protectUncaughtErrors } from './harden/protections.js';
export { trackRequests } from './track-requests.js';
