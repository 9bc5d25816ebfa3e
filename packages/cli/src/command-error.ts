/** The command ran to its end and found a problem in what it read. */
export const FOUND_PROBLEMS = 1;
/** The command could not do its job: a mistake in the arguments, the policy or a file. */
export const FAILED = 2;

/** Ends the command with `FAILED`. Its message is printed, so it holds no value and no key. */
export class CommandError extends Error {}
