// Nest needs legacy decorators, which are applied here as its compiler's output applies them.
import 'reflect-metadata';
import { Body, Controller, Get, Logger, Module, Patch, Post, ValidationPipe } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { PartialType } from '@nestjs/mapped-types';
import { loggedAs, notLogged, recommended, Standard } from 'blackbar';
import { IsString } from 'class-validator';
import { Logger as PinoLogger, LoggerModule } from 'nestjs-pino';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { key, pinoTo, sink } from './loggers.js';
import { DATA, expectMarked, Handle, HANDLE, Member, REFUSAL } from './stores.js';

class CreateMember {}
Reflect.decorate([IsString(), loggedAs(Standard.PersonName)], CreateMember.prototype, 'handle');
Reflect.decorate([IsString(), notLogged], CreateMember.prototype, 'hint');
Reflect.decorate([IsString()], CreateMember.prototype, 'plan');

class UpdateMember extends PartialType(CreateMember) {}

const logger = new Logger('Members');

function logAll(body) {
  logger.log(body);
  logger.log({ body }, 'nested');
  logger.log({ ...body, at: 1 }, 'spread');
  return body;
}

class Members {
  create(body) {
    return logAll(body);
  }
  update(body) {
    return logAll(body);
  }
  member() {
    const member = new Member();
    logger.log(member);
    return member;
  }
  container() {
    return { handle: new Handle(HANDLE) };
  }
}

function route(name, decorator, Dto) {
  const { prototype } = Members;
  if (Dto) Body()(prototype, name, 0);
  const types = Reflect.metadata('design:paramtypes', Dto ? [Dto] : []);
  Reflect.decorate(
    [decorator, types],
    prototype,
    name,
    Object.getOwnPropertyDescriptor(prototype, name),
  );
}
route('create', Post(), CreateMember);
route('update', Patch(), UpdateMember);
route('member', Get('member'));
route('container', Get('container'));
Controller()(Members);

const { lines, stream } = sink();
let app, origin;

beforeAll(async () => {
  const engine = recommended({ key }).classifyFieldsOf(CreateMember).build();
  const pinoHttp = { logger: pinoTo(stream, engine), autoLogging: false };
  class App {}
  Module({ imports: [LoggerModule.forRoot({ pinoHttp })], controllers: [Members] })(App);
  app = await NestFactory.create(App, { bufferLogs: true, forceCloseConnections: true });
  app.useLogger(app.get(PinoLogger));
  await app.useGlobalPipes(new ValidationPipe()).listen(0, '127.0.0.1');
  origin = await app.getUrl();
});

beforeEach(() => void (lines.length = 0));
afterAll(() => app.close());

test.each(['POST', 'PATCH'])('the body of a %s has the marks of its DTO', async (method) => {
  const headers = { 'content-type': 'application/json' };
  const response = await fetch(origin, { method, headers, body: JSON.stringify(DATA) });
  expect(await response.json()).toEqual(DATA);
  expect(lines).toHaveLength(3);
  for (const line of lines) expectMarked(line);
});

test('a marked record is answered with its true values', async () => {
  expect(await (await fetch(`${origin}/member`)).json()).toEqual(DATA);
  expectMarked(lines.join(''));
});

test('a container in an answer is an error that names the fix', async () => {
  const response = await fetch(`${origin}/container`);
  expect(await response.json()).toEqual({ statusCode: 500, message: 'Internal server error' });
  expect(lines.join('')).toMatch(REFUSAL);
});
