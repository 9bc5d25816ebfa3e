export { attribute, withRedaction } from '@blackbar/adapters/opentelemetry';
