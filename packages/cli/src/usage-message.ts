import type { CommanderError } from 'commander';

/** Commander writes these from our own definitions, or passes on our own words. */
const QUOTES_NO_ARGUMENT = new Set([
  'commander.missingArgument',
  'commander.optionMissingArgument',
  'commander.missingMandatoryOptionValue',
  'commander.conflictingOption',
  'commander.error',
]);

/** An argument is always followed by a quote, so none can be part of a match at the very end. */
const HINT = /(?:\(Did you mean [\w ,-]+\?\)|Allowed choices are [\w ,-]+\.)$/;

function problemOf({ code, message }: CommanderError, command: string | undefined): string {
  if (QUOTES_NO_ARGUMENT.has(code))
    return message.replace(/^(?:error: )?(.)(.*?)\.?$/s, (_, a, b) => `${a.toUpperCase()}${b}.`);
  const hint = HINT.exec(message)?.[0].replace(/^\(|\)$/g, '') ?? '';
  switch (code) {
    case 'commander.unknownCommand':
      return `Unknown command. ${hint}`;
    case 'commander.unknownOption':
      return `Unknown option. ${hint}`;
    case 'commander.excessArguments':
      return command === 'token'
        ? "The value is never an argument, which the shell's history and other users can read. Type it at the prompt, or pipe it in."
        : 'Too many arguments.';
    default:
      return `An argument is not valid. ${hint}`;
  }
}

/**
 * Stands in for Commander's message, which quotes the argument: a user may have put a value or a
 * key there. There is none where the help has been printed instead.
 */
export function usageMessage(error: CommanderError, command?: string): string | undefined {
  if (error.code === 'commander.help') return undefined;
  const help = command === undefined ? 'blackbar --help' : `blackbar ${command} --help`;
  return `${problemOf(error, command).trim()} See \`${help}\`.`;
}
