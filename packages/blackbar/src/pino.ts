export { withRedaction } from '@blackbar/adapters/pino';
