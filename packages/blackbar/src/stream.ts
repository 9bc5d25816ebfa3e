export { withRedaction } from '@blackbar/adapters/stream';
