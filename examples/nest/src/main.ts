import { ConsoleLogger } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { recommended } from 'blackbar';
import { withRedaction as protectConsole } from 'blackbar/console';
import { withRedaction } from 'blackbar/logger';
import { AppModule } from './app.module.js';
import { SignUp, User } from './user.js';

const engine = recommended({ key: process.env.LOG_KEY }).classifyFieldsOf(SignUp, User).build();
const logger = withRedaction(new ConsoleLogger({ json: true }), engine);
// TypeORM writes its query log to the console.
protectConsole(console, engine);

export const app = await NestFactory.create(AppModule, { logger });
await app.listen(process.env.PORT ?? 0, '127.0.0.1');
