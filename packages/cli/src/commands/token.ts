import { isIP } from 'node:net';
import { isatty } from 'node:tty';
import {
  applyRedactor,
  DataClass,
  dataClassesOf,
  Declassifiable,
  normalizedAs,
  normalizerOf,
} from '@blackbar/classify';
import { promptSensitive } from '@blackbar/node';
import { decodeText, openPolicy } from '@blackbar/node/policy';
import {
  classesWithRules,
  describeRule,
  indexInForce,
  isHashRule,
  ownClassesOf,
  periodsOf,
  type Policy,
  ruleFor,
  shownName,
} from '@blackbar/policy';
import { KINDS, kindsOf, Standard, type StandardKind } from '@blackbar/preset';
import type { Command } from 'commander';
import { CommandError } from '../command-error.js';
import { POLICY_HELP, requiredPolicyPath } from '../default-policy.js';
import { print, say } from '../io/standard-streams.js';

const MAX_VALUE_BYTES = 64 * 2 ** 20;

class TypedValue extends Declassifiable<string> {}

async function readTyped(): Promise<string> {
  try {
    return (await promptSensitive('Value (not shown): ', { into: TypedValue })).declassify();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_END_OF_INPUT') return '';
    throw new CommandError('Could not read the value. Check that the terminal sends UTF-8.');
  }
}

/** All of standard input, since a value such as an address may have several lines. */
async function readPiped(): Promise<string> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    chunks.push(chunk);
    length += chunk.length;
    if (length > MAX_VALUE_BYTES)
      throw new CommandError('The input is over 64 MiB. Give one value, or a shorter list.');
  }
  const text = decodeText(Buffer.concat(chunks));
  if (text === undefined) throw new CommandError('The value is not UTF-8 or UTF-16. Send UTF-8.');
  return text.replace(/\r?\n$/, '');
}

function listHashed(policy: Policy): string {
  const hashed = classesWithRules(policy).filter((name) => isHashRule(ruleFor(policy, name).rule));
  if (hashed.length === 0) return 'No class has an hmac, siphash or xxh3 rule of its own.';
  return `The hashed classes are: ${hashed.map(shownName).join(', ')}.`;
}

/** No message repeats `--class`: the value may have been put there. */
function parseClass(text: string, policy: Policy): DataClass {
  // `Email`, `email` and `Standard.Email` are all `standard/email`.
  const name = text
    .replace(/^standard\./i, '')
    .replaceAll('_', '')
    .toLowerCase();
  const standard = dataClassesOf(Standard).find((each) => each.name.replaceAll('_', '') === name);
  try {
    return standard ?? DataClass.parse(text);
  } catch {
    throw new CommandError(`--class takes a data class, as taxonomy/name. ${listHashed(policy)}`);
  }
}

/** The kinds that a value shows by its shape. */
const SHAPES: Partial<Record<StandardKind, (value: string) => boolean>> = {
  Email: (value) => value.includes('@'),
  IpAddress: (value) => isIP(value) !== 0,
  Phone: (value) => /^\+?[\d\s()./-]{5,}$/.test(value),
  BankAccount: (value) => /^[a-z]{2}\d\d[a-z\d\s-]{8,}$/i.test(value),
};

/** Under `normalizeByKind`, a value is normalised as the kind that was named, or else as the one that it looks like. */
function classFor(value: string, dataClass: DataClass, policy: Policy): DataClass {
  if (!policy.recommended?.normalizeByKind) return dataClass;
  const own = ownClassesOf(policy);
  const isFollowing = (kind: StandardKind): boolean =>
    own[kind] !== undefined &&
    Standard[kind].id === dataClass.id &&
    !policy.classes?.[dataClass.id];
  const kinds = [...KINDS.filter(isFollowing), ...kindsOf(dataClass, own)];
  const fitting = (Object.keys(SHAPES) as StandardKind[]).find(
    (kind) => kinds.includes(kind) && SHAPES[kind]!(value.trim()),
  );
  const kind = kinds.length === 1 ? kinds[0] : fitting;
  return kind === undefined ? dataClass : normalizedAs(dataClass, Standard[kind]);
}

async function token(options: { policy?: string; class: string; lines?: boolean }): Promise<void> {
  const { policy, keyrings } = openPolicy(await requiredPolicyPath(options.policy));
  const dataClass = parseClass(options.class, policy);
  const { rule, origin } = ruleFor(policy, dataClass.id);
  if (!isHashRule(rule)) {
    const has =
      origin === 'classes' || origin === 'recommended'
        ? 'its rule is'
        : 'it has no rule of its own, and gets';
    throw new CommandError(
      `This class is not hashed, so it has no tokens: ${has} ${describeRule(rule)}. ${listHashed(policy)}`,
    );
  }
  if (origin === 'fallback') await say('This class has no rule of its own. Using the fallback.');

  const periods = periodsOf(rule, keyrings);
  const begun = periods.slice(0, indexInForce(periods) + 1);
  // In the dotnet format an empty value's token would be an empty line, which grep finds everywhere.
  const isEmpty = (value: string): boolean => (normalizerOf(rule)?.(value) ?? value) === '';
  const tokensOf = (value: string): string[] => {
    const as = classFor(value, dataClass, policy);
    return begun.map(({ redactor }) => applyRedactor(redactor, value, as));
  };

  if (options.lines) {
    if (isatty(0))
      throw new CommandError(
        '--lines reads a list. Pipe it in, as in: blackbar token --lines --class email < list.txt',
      );
    const text = await readPiped();
    if (text.trim() === '')
      throw new CommandError('The list is empty. Give one value on each line.');
    const values = text.split(/\r\n?|\n/);
    const isBlank = (value: string): boolean => value.trim() === '' || isEmpty(value);
    const blanks = values.filter(isBlank).length;
    if (blanks > 0)
      await say(
        `Lines with no value: ${blanks}. Each gives an empty line, which grep -f would find everywhere.`,
      );
    return print(
      values.map((value) => `${isBlank(value) ? '' : tokensOf(value).join('\t')}\n`).join(''),
    );
  }

  const value = await (isatty(0) ? readTyped() : readPiped());
  if (isEmpty(value))
    throw new CommandError('The value is empty. Type it at the prompt, or pipe it in.');
  if (value.includes('\n'))
    await say('The input has several lines. They count as one value. For a list, add --lines.');
  await print(`${tokensOf(value).join('\n')}\n`);
}

export function addTokenCommand(program: Command): void {
  program
    .command('token')
    .summary("print a value's tokens, to search the logs with")
    .description(
      'Read a value from a prompt with no echo, or from standard input. Print its token under each past and present key, one a line, ready for grep -F -f.',
    )
    .option('--policy <file>', POLICY_HELP)
    .requiredOption(
      '--class <class>',
      "the value's data class, as taxonomy/name, or a standard one such as email",
    )
    .option(
      '--lines',
      "take one value on each line, and print that line's tokens with tabs between",
    )
    .action(token);
}
