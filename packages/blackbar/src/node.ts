export { hardenProcess, promptSensitive, runIsolated, takeEnv } from '@blackbar/node';
export { loadPolicy } from '@blackbar/node/policy';
