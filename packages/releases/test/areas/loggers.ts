// The adapters for loggers. Each program makes a logger and sees the text of each call.
import { engine } from '../generate/engines.js';
import { quote } from '../generate/program.js';
import { markedRecord } from '../generate/records.js';
import { error, leaf, object, string, value } from '../generate/values.js';

/** The ready set-up is slow to build, so such a program makes more calls. */
export function calls(p, write) {
  p.some(1, p.has('ready set-up') ? 16 : 4, () => p.subject(write));
}

export const fields = (p) => p.constant('fields', object(p, 3));

/** What is logged as a whole argument. */
function record(p) {
  return p.oneOf(
    [8, () => fields(p)],
    [
      1,
      () =>
        p.trait(
          'whole argument',
          markedRecord(p, () => value(p, 1)),
        ),
    ],
    [1, () => p.trait('whole argument', error(p))],
  );
}

function message(p) {
  return p.oneOf(
    [3, () => "'done'"],
    [2, () => string(p)],
    [
      3,
      () => {
        const template = p.pick([
          'got %s',
          'got %o',
          'got %j',
          'got %d',
          'password=%s',
          'got %O and %s',
          'got',
        ]);
        return p.trait(
          'format argument',
          `${quote(template)}, ${p.constant('argument', p.chance(0.5) ? leaf(p) : value(p, 2))}`,
        );
      },
    ],
  );
}

const adapter = (p, name) => p.line(`const { withRedaction } = await load('blackbar/${name}');`);

const PINO_OPTIONS = {
  serializer:
    "serializers: { user: (user) => ran('serializer', { id: user?.id, email: user?.email, all: user }), err: pino.stdSerializers.err }",
  'cause serializer': 'serializers: { err: pino.stdSerializers.errWithCause }',
  mixin: "mixin: () => ran('mixin', { email: 'jane@example.com' })",
  formatter:
    "formatters: { level: (level) => ({ level }), log: (line) => ran('formatter', { ...line, name: 'Jane Doe' }) }",
  'nested key': "nestedKey: 'payload'",
  'own keys': "messageKey: 'message', errorKey: 'error'",
  'own redact': "redact: ['password', 'user.id']",
  prefix: "msgPrefix: '[api] '",
  base: "base: { service: 'shop', email: 'jane@example.com' }",
};

export function pino(p) {
  engine(p, { roots: ['err.message', 'err.cause.message', 'user.email', 'msg'] });
  adapter(p, 'pino');
  const options = p
    .some(0, 2, () => p.pick(Object.keys(PINO_OPTIONS)))
    .map((name) => p.trait(name, PINO_OPTIONS[name]));
  p.line("const { default: pino } = await load('pino');\nconst out = capture();");
  p.line(
    `const log = withRedaction(pino({ ${['base: null, timestamp: false', ...options].join(', ')} }, out), engine);`,
  );
  calls(p, () => {
    const logger = p.oneOf(
      [6, () => 'log'],
      [2, () => p.trait('bindings', `log.child(${record(p)})`)],
      [1, () => p.trait('bindings', `log.child(${fields(p)}).child({ id: ${leaf(p)} })`)],
    );
    const args = p.oneOf(
      [5, () => `${record(p)}, ${message(p)}`],
      [2, () => record(p)],
      [2, () => message(p)],
      [1, () => `{ err: ${error(p)} }`],
    );
    p.see('line', `(${logger}.${p.chance(0.05) ? 'debug' : 'info'}(${args}), out.take())`);
  });
}

const WINSTON_FORMATS = {
  json: 'formats.json()',
  splat: 'formats.splat(), formats.json()',
  errors: 'formats.errors({ stack: true }), formats.json()',
  simple: 'formats.splat(), formats.simple()',
  printf:
    'formats.printf((info) => `${info.level} ${info.message} ${info.email} ${inspect(info.user)}`)',
  metadata: 'formats.metadata(), formats.json()',
  'adding format':
    "formats((info) => Object.assign(info, { email: 'jane@example.com' }))(), formats.json()",
};

export function winston(p) {
  engine(p, { roots: ['message', 'user.email'] });
  adapter(p, 'winston');
  const kind = p.pick(Object.keys(WINSTON_FORMATS));
  const chain = `format: formats.combine(${p.trait(kind, WINSTON_FORMATS[kind])})`;
  const [onLogger, onTransport] = p.chance(0.2) ? ['', chain] : [`${chain}, `, ''];
  const meta = p.chance(0.2) ? `defaultMeta: { name: ${leaf(p)} }, ` : '';
  p.line("const { createLogger, format: formats, transports } = (await load('winston')).default;");
  p.line(
    `const out = capture();\nconst transport = new transports.Stream({ stream: out, ${onTransport} });`,
  );
  p.line(
    `const log = withRedaction(createLogger({ ${onLogger}${meta}transports: [transport] }), engine);`,
  );
  calls(p, () => {
    const logger = p.chance(0.2) ? p.trait('bindings', `log.child(${record(p)})`) : 'log';
    const args = p.oneOf(
      [4, () => `${string(p)}, ${record(p)}`],
      [2, () => message(p)],
      [2, () => record(p)],
    );
    p.see('line', `(${logger}.${p.chance(0.05) ? 'debug' : 'info'}(${args}), out.take())`);
  });
}

export function logtape(p) {
  engine(p);
  adapter(p, 'logtape');
  const formatter = p.pick([
    'tape.jsonLinesFormatter',
    'tape.defaultTextFormatter',
    '(record) => inspect([record.message, record.properties], { depth: 9 })',
  ]);
  p.line(
    `const tape = await load('@logtape/logtape');\nconst out = capture();\nconst print = ${formatter};`,
  );
  p.line(
    'const sink = withRedaction((record) => void out.write(print({ ...record, timestamp: 0 })), engine);',
  );
  p.line(
    "await tape.configure({ reset: true, sinks: { sink }, loggers: [{ category: 'shop', sinks: ['sink'] }, { category: ['logtape', 'meta'], sinks: [] }] });",
  );
  calls(p, () => {
    const logger = `tape.getLogger('shop')${p.chance(0.2) ? p.trait('bindings', `.with(${fields(p)})`) : ''}`;
    const call = p.oneOf(
      [
        4,
        () =>
          `info(${quote(p.pick(['done', 'got {user}', 'got {user.email} and {email}', 'all {*}', 'password={id}']))}, ${record(p)})`,
      ],
      [
        2,
        () => p.trait('format argument', `info\`got \${${p.constant('argument', value(p, 2))}}\``),
      ],
      [1, () => `info('got {name}', () => ran('lazy', ${fields(p)}))`],
      [1, () => `error(${error(p)})`],
    );
    p.see('line', `(${logger}.${call}, out.take())`);
  });
}

export function nodeConsole(p) {
  engine(p);
  adapter(p, 'console');
  p.line(
    'const out = capture();\nconst log = new console.Console(out);\nwithRedaction(log, engine);',
  );
  calls(p, () => {
    const call = p.oneOf(
      [4, () => `log(${p.constant('value', value(p))})`],
      [4, () => `${p.pick(['info', 'error'])}(${message(p)}, ${record(p)})`],
      [1, () => `dir(${record(p)}, { depth: 5 })`],
      [1, () => p.trait('table', `table([${fields(p)}])`)],
      [1, () => `assert(false, ${message(p)})`],
    );
    p.see('line', `(log.${call}, out.take())`);
  });
}

export function anyLogger(p) {
  p.need('any logger');
  engine(p);
  adapter(p, 'logger');
  p.line(`const out = capture();
class Logger {
  constructor(bound) { this.bound = bound; }
  info(...args) { out.write(format(...args) + inspect([this.bound, args], { depth: 9 })); }
  child(bound) { return new Logger(bound); }
}
const log = withRedaction(new Logger(), engine);`);
  calls(p, () => {
    const logger = p.chance(0.3) ? `log.child(${record(p)})` : 'log';
    const args = p.chance(0.5) ? `${record(p)}, ${message(p)}` : `${message(p)}, ${record(p)}`;
    p.see('line', `(${logger}.info(${args}), out.take())`);
  });
}
