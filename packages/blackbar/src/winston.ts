export { withRedaction } from '@blackbar/adapters/winston';
