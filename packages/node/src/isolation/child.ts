// The program of runIsolated's child. The build turns it into a string: see scripts/build/bundle-child.js.
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { deserialize, serialize } from 'node:v8';
import { Worker } from 'node:worker_threads';
import { factsOf } from '@blackbar/classify';
import { emptyCoreDumps } from '../core-dumps.js';
import {
  type Failure,
  LIFELINE_FD,
  type Reply,
  REPLY_FD,
  type Request,
  REQUEST_FD,
} from './messages.js';
import { Unwrapper } from './unwrap.js';

/** Runs in a thread, so that it ends the process group even while the function is in a loop. */
const WATCHDOG = `
  const end = () => process.kill(-process.pid, 'SIGKILL');
  new (require('node:net').Socket)({ fd: ${LIFELINE_FD} }).on('error', end).on('end', end).resume();`;

function send(bytes: Uint8Array): never {
  writeFileSync(REPLY_FD, bytes);
  process.exit(0);
}

function fail(failure: Failure, ...thrown: [] | [unknown]): never {
  const facts = thrown.length > 0 ? factsOf(thrown[0]) : undefined;
  // Those frames are this program's, which is no file that the user could open.
  if (facts) facts.frames = facts.frames.filter((frame) => !frame.includes('[stdin]'));
  send(serialize({ failure, facts } satisfies Reply));
}

function succeed(result: unknown, { wraps }: Request): never {
  const unwrapper = new Unwrapper();
  let bytes: Uint8Array;
  try {
    bytes = serialize({ value: unwrapper.copy(result) } satisfies Reply);
  } catch {
    fail('unsendable');
  }
  if (unwrapper.metClassified && !wraps) fail('unwrapped');
  send(bytes);
}

async function main(): Promise<never> {
  emptyCoreDumps();
  // Windows has neither: there a job object ends the child with its parent.
  if (process.platform !== 'win32') {
    // A listener takes the signal from the inspector.
    process.on('SIGUSR1', () => {});
    new Worker(WATCHDOG, { eval: true, env: {}, execArgv: [] }).unref();
  }
  process.on('uncaughtException', (thrown) => fail('throw', thrown));

  const request = deserialize(readFileSync(REQUEST_FD)) as Request;
  // While the last thing that Node has looked at is a pipe, as it is now, its loader follows no
  // symbolic link. That breaks the packages that pnpm installs.
  statSync(process.execPath);
  // The shell and Node each add variables of their own.
  for (const name of Object.keys(process.env)) delete process.env[name];
  Object.assign(process.env, request.env);

  const module = await import(request.url).catch((thrown: unknown) => fail('load', thrown));
  // Node finds only some of the names of a CommonJS module. All of them are on its default export.
  const holder = [module, module.default].find((each) =>
    Object.hasOwn(each ?? {}, request.exportName),
  );
  if (typeof holder?.[request.exportName] !== 'function') fail('export');
  succeed(await holder[request.exportName](...request.args), request);
}

main().catch((thrown: unknown) => fail('throw', thrown));
