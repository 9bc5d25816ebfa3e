import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { RedactionEngine } from '@blackbar/engine';
import { emptyCoreDumps } from '../core-dumps.js';
import { printCrashes } from './crashes.js';
import { commandLine, nodeFlag, nodeOptions } from './node-flags.js';

/** Whether one protection holds and, where it does not, how to get it. */
export type Protection =
  | { readonly holds: true; readonly fix?: undefined }
  | { readonly holds: false; readonly fix: string };

const holds = (): Protection => ({ holds: true });
const lacks = (fix: string): Protection => ({ holds: false, fix });

export function protectUncaughtErrors(engine: RedactionEngine): Protection {
  const mode = nodeFlag('--unhandled-rejections') ?? 'throw';
  printCrashes(engine, mode === 'throw');
  if (nodeFlag('--abort-on-uncaught-exception') !== undefined) {
    return lacks('Start Node without --abort-on-uncaught-exception, which prints the raw error.');
  }
  if (mode.startsWith('warn')) {
    return lacks('Start Node with --unhandled-rejections=throw: a warning prints the raw reason.');
  }
  return holds();
}

/**
 * Each worker adds a section to a report, by a setting of its own that only a flag reaches. One with
 * its own `env` takes flags from the command line, and one with its own `execArgv` from NODE_OPTIONS.
 */
export function protectReports(): Protection {
  if (!('excludeEnv' in process.report)) {
    return lacks(
      'Use Node 22.13 or later, which has --report-exclude-env. Until then, read secrets with takeEnv().',
    );
  }
  process.report.excludeEnv = true;
  const isOn = (flags: string[]): boolean =>
    flags.lastIndexOf('--report-exclude-env') > flags.lastIndexOf('--no-report-exclude-env');
  return isOn(commandLine()) && isOn(nodeOptions())
    ? holds()
    : lacks(
        'Start Node with --report-exclude-env, both on the command line and in NODE_OPTIONS. Until then, a report has the environment whenever a worker thread runs.',
      );
}

function isInspectorOpen(): boolean {
  // A Node that was built without the inspector throws at the import of its module.
  if (!process.features.inspector) return false;
  const inspector = createRequire(process.execPath)('node:inspector') as { url(): unknown };
  return inspector.url() !== undefined;
}

function ignoreSignal(): void {}

export function protectInspector(): Protection {
  if (process.platform === 'win32') {
    // Windows has no signal to listen for: a debugger starts a thread in the process.
    if (nodeFlag('--disable-sigusr1') === undefined)
      return lacks('Start Node 22.14 or later with --disable-sigusr1.');
  } else if (!process.listeners('SIGUSR1').includes(ignoreSignal)) {
    // A listener takes the signal from the inspector.
    process.on('SIGUSR1', ignoreSignal);
  }
  return isInspectorOpen()
    ? lacks('The inspector is open already. Start Node without --inspect.')
    : holds();
}

function read(path: string): string | undefined {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return undefined;
  }
}

function coreLimit(): string | undefined {
  const limits = read('/proc/self/limits');
  if (limits !== undefined) return /^Max core file size +(\S+)/m.exec(limits)?.[1];
  try {
    return spawnSync('/bin/sh', ['-c', 'ulimit -c'], { encoding: 'utf8', env: {} }).stdout.trim();
  } catch {
    return undefined;
  }
}

export function protectCoreDumps(): Protection {
  if (process.platform === 'win32')
    return lacks('Turn off crash dumps for node.exe in Windows Error Reporting.');
  const isEmptied = emptyCoreDumps();
  if (coreLimit() !== '0')
    return lacks('Run `ulimit -c 0` before starting Node, or set LimitCORE=0 under systemd.');
  if (!isEmptied && read('/proc/sys/kernel/core_pattern')?.startsWith('|')) {
    return lacks(
      'This system pipes core dumps to a program, whatever `ulimit -c` says. Run `echo 0 > /proc/self/coredump_filter` before starting Node.',
    );
  }
  return holds();
}
