export { hardenProcess, promptSensitive, takeEnv } from '@blackbar/node';
