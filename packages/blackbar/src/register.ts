import { register } from '@blackbar/register';

register(import.meta.url);
