// The code that protects each library that a project has.
import { readFileSync } from 'node:fs';
import { decodeText } from '@blackbar/node/policy';

interface Library {
  /** Any of these in package.json. */
  readonly packages: readonly string[];
  readonly title: string;
  readonly entry: string;
  /** Where `withRedaction` is imported under its own name. */
  readonly code: string;
}

const other = (name: string, code: string, title = name): Library => ({
  packages: [name],
  title,
  entry: 'logger',
  code,
});

const LIBRARIES: readonly Library[] = [
  {
    packages: ['pino'],
    title: 'pino',
    entry: 'pino',
    code: 'const log = withRedaction(pino(), engine);',
  },
  {
    packages: ['pino-http'],
    title: 'pino-http',
    entry: 'pino',
    code: 'const httpLog = pinoHttp();\nwithRedaction(httpLog.logger, engine);',
  },
  {
    packages: ['fastify'],
    title: 'Fastify',
    entry: 'pino',
    code: 'const app = Fastify({ logger: true });\nwithRedaction(app.log, engine);',
  },
  {
    packages: ['winston'],
    title: 'winston',
    entry: 'winston',
    code: 'const log = withRedaction(winston.createLogger(options), engine);',
  },
  {
    packages: ['@logtape/logtape'],
    title: 'LogTape, for each sink',
    entry: 'logtape',
    code: 'const sink = withRedaction(getConsoleSink(), engine);',
  },
  other(
    '@nestjs/core',
    'const logger = withRedaction(new ConsoleLogger(), engine);\nconst app = await NestFactory.create(AppModule, { logger });',
    'NestJS',
  ),
  other('nestjs-pino', 'app.useLogger(withRedaction(app.get(Logger), engine));'),
  other(
    '@aws-lambda-powertools/logger',
    'const log = withRedaction(new Logger(), engine);',
    'Lambda Powertools',
  ),
  other('bunyan', 'const log = withRedaction(bunyan.createLogger(options), engine);'),
  other('consola', 'withRedaction(consola, engine);'),
  other('tslog', 'const log = withRedaction(new Logger(), engine);'),
  {
    packages: ['@opentelemetry/sdk-node'],
    title: 'OpenTelemetry',
    entry: 'opentelemetry',
    code: 'withRedaction(new NodeSDK(options), engine).start();',
  },
  {
    packages: ['@sentry/node', '@sentry/nestjs', '@sentry/aws-serverless'],
    title: 'Sentry',
    entry: 'sentry',
    code: 'Sentry.init(withRedaction(options, engine));',
  },
];

const CONSOLE: Library = {
  packages: [],
  title: 'The console',
  entry: 'console',
  code: 'withRedaction(console, engine);',
};

interface Manifest {
  type?: string;
  dependencies?: object;
  devDependencies?: object;
  optionalDependencies?: object;
}

/** None where there is no package.json, or it is not JSON. */
export function readManifest(): Manifest | undefined {
  try {
    return (
      (JSON.parse(decodeText(readFileSync('package.json'))!.trim()) as Manifest | null) ?? undefined
    );
  } catch {
    return undefined;
  }
}

const indented = (code: string): string => code.replace(/^(?=.)/gm, '    ');

/** Paragraphs, for the project's kind of modules. */
export function setUpLines(manifest: Manifest, policy: string): string[] {
  const has = {
    ...manifest.dependencies,
    ...manifest.devDependencies,
    ...manifest.optionalDependencies,
  };
  const isModule = manifest.type === 'module' || 'typescript' in has;
  const load = (name: string, entry: string): string =>
    isModule
      ? `import { ${name} } from 'blackbar/${entry}';`
      : `const { ${name} } = require('blackbar/${entry}');`;
  const found = LIBRARIES.filter(({ packages }) => packages.some((name) => name in has));
  return [
    'One flag protects the whole process, with no code. It says at start-up what it covers:',
    indented('node --import blackbar/register app.js'),
    'For other libraries, or in place of the flag, make the engine once, at start-up:',
    indented(`${load('loadPolicy', 'node')}\n\nconst engine = loadPolicy('${policy}');`),
    ...[...found, CONSOLE].flatMap(({ title, entry, code }) => [
      `${title}:`,
      indented(`${load('withRedaction', entry)}\n\n${code}`),
    ]),
    ...(found.length > 0
      ? ['To use two of these in one file, import each withRedaction under a name of its own.']
      : []),
  ];
}
