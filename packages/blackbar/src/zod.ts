export { classify } from '@blackbar/adapters/zod';
