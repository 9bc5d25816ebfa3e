export { withRedaction } from '@blackbar/adapters/logger';
