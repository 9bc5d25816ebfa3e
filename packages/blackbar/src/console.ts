export { withRedaction } from '@blackbar/adapters/console';
