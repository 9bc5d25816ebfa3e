import { existsSync, realpathSync, writeSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { isMainThread, workerData } from 'node:worker_threads';
import { withRedaction as protectConsole } from '@blackbar/adapters/console';
import { escapeControls, RedactionEngine, type Rules, rulesOf } from '@blackbar/engine';
import { keepingOldResults } from '@blackbar/logs';
import { protectUncaughtErrors, trackRequests } from '@blackbar/node';
import { openPolicy } from '@blackbar/node/policy';
import { recommended } from '@blackbar/preset';
import { secretsIn, variablesInFiles } from './environment.js';
import { isGivenLines } from './libraries.js';
import { watchLibraries } from './loading.js';
import { watchRelatives } from './relatives.js';
import { handDown, OUTLETS, readSettings, type Settings } from './settings.js';
import { StandardStreams } from './standard-streams.js';
import { coverWorkers } from './workers.js';

/** On the global object, as the flag may be given twice: on the command line and in NODE_OPTIONS. */
const REGISTERED = Symbol.for('blackbar.registered');

const said = new Set<string>();

function say(message: string): void {
  if (said.has(message)) return;
  said.add(message);
  try {
    writeSync(2, `blackbar: ${message}\n`);
  } catch {
    // Standard error may be closed.
  }
}

const warn = (message: string): void => say(`Warning: ${message}`);

interface Loaded {
  readonly rules: Rules;
  /** The variables that hold the policy's keys. */
  readonly keyNames: readonly string[];
  readonly secrets: number;
}

function load({ policy, env }: Settings): Loaded {
  const opened = policy === undefined ? undefined : openPolicy(policy, undefined, env);
  const own = opened && rulesOf(opened.engine, 'register');
  const ready = own?.preset ? own : rulesOf(recommended().build(), 'register');
  const keyNames = Object.values(opened?.policy.keys ?? {}).flatMap((keys) =>
    keys.flatMap((key) => key.env ?? []),
  );
  const dataClass = ready.preset!.credential;
  const secrets = secretsIn([env, ...variablesInFiles(env)], ready, dataClass, keyNames);
  const rules = (own ?? ready).withSearch(secrets.map((value) => ({ value, dataClass })));
  const isRelaying = isGivenLines(workerData);
  return {
    rules: isRelaying ? keepingOldResults(rules, { keepsTokens: true }) : rules,
    keyNames,
    secrets: secrets.length,
  };
}

function summaryOf({ policy, outlets }: Settings, { secrets }: Loaded): string {
  const rules = policy === undefined ? 'the ready set-up and no tokens' : escapeControls(policy);
  const skipped = OUTLETS.filter((name) => !outlets.includes(name));
  return [
    `Protecting ${outlets.join(', ')}, with ${rules}.`,
    secrets > 0 && `Secrets from the environment: ${secrets}.`,
    skipped.length > 0 && `Left alone: ${skipped.join(', ')}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function protect({ outlets }: Settings, rules: Rules): void {
  const engine = RedactionEngine.of(rules);
  const names = (['stdout', 'stderr'] as const).filter((name) => outlets.includes(name));
  const streams = new StandardStreams(names, engine);
  if (outlets.includes('console')) protectConsole(console, engine);
  watchLibraries({
    engine,
    warn,
    isWanted: ({ outlet }) => outlet === undefined || outlets.includes(outlet),
    plainStdout: () => streams.plainStdout(),
  });
  rules.recent?.witnessOthers();
  watchRelatives(rules);
  trackRequests();
  // A worker's uncaught error reaches the main thread.
  if (!outlets.includes('crashes') || !isMainThread) return;
  process.on('uncaughtExceptionMonitor', () => streams.releaseAll());
  const { holds, fix } = protectUncaughtErrors(engine);
  if (!holds) warn(`Crashes are not protected. ${fix}`);
}

/** The command redacts for itself, and NODE_OPTIONS may bring the flag to it. */
function isOurCommand(): boolean {
  const [, file = ''] = process.argv;
  return (
    /blackbar(?:\.js)?$/.test(file) &&
    existsSync(file) &&
    /bin[/\\]blackbar\.js$/.test(realpathSync(file))
  );
}

/** Protects this thread, as the environment says. `entry` is the URL of the module that the flag names. */
export function register(entry: string): void {
  if (REGISTERED in globalThis || isOurCommand()) return;
  Object.defineProperty(globalThis, REGISTERED, { value: true });
  let settings: Settings;
  let loaded: Loaded;
  try {
    settings = readSettings();
    loaded = load(settings);
  } catch (error) {
    if (!isMainThread) throw error;
    say(`${(error as Error).message} The program was not started.`);
    process.exit(1);
  }
  if (settings.outlets.length === 0)
    warn('BLACKBAR_SKIP names every outlet, so nothing is protected.');
  else if (!settings.isQuiet) say(summaryOf(settings, loaded));
  protect(settings, loaded.rules);
  const preload = fileURLToPath(entry);
  coverWorkers(preload, warn);
  if (isMainThread) handDown(settings, loaded.keyNames, preload);
}
