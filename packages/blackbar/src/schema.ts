export { classifyFields } from '@blackbar/adapters/schema';
