export { hardenProcess, promptSensitive, runIsolated, takeEnv } from '@blackbar/node';
