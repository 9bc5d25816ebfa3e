export { plugin as default } from '@blackbar/lint/eslint';
