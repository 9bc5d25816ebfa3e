import 'reflect-metadata';
import { Inject, Injectable, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { classified, RedactionEngine, sensitiveArgs } from 'blackbar';
import * as program from './decorated.js';
import { report } from './report.js';

const identifier = new program.Email('').dataClass;

@Injectable()
class Mailer {
  @classified(identifier) sender: string = 'ann@example.com';

  constructor(@Inject(RedactionEngine) readonly engine: RedactionEngine) {}

  @sensitiveArgs(0)
  send(to: program.Email): string {
    return this.engine.format`to ${to}`;
  }
}

@Injectable()
class SignUps {
  // Nest finds this argument by the metadata that the compiler emits.
  constructor(readonly mailer: Mailer) {}
}

@Module({ providers: [Mailer, SignUps, { provide: RedactionEngine, useValue: program.engine }] })
class App {}

const app = await NestFactory.createApplicationContext(App, { logger: false, abortOnError: false });
const { mailer } = app.get(SignUps);
console.log(
  JSON.stringify({
    shown: report(program),
    sent: mailer.send(new program.Email('ann@example.com')),
    ours: Reflect.getMetadata('blackbar:dataClass', Mailer.prototype, 'sender'),
    compilers: Reflect.getMetadata('design:type', Mailer.prototype, 'sender').name,
  }),
);
await app.close();
