export { attribute, withRedaction } from '@blackbar/adapters/sentry';
