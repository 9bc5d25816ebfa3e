export { hardenProcess, promptSensitive, runIsolated, takeEnv, trackValues } from '@blackbar/node';
export { loadPolicy } from '@blackbar/node/policy';
