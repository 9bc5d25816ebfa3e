export { withRedaction } from '@blackbar/adapters/logtape';
