import { shownName } from '@blackbar/engine';

/** The field names and list indexes that lead from the top of a policy to one of its parts. */
export type Location = readonly (string | number)[];

interface Mistake {
  readonly location: Location;
  readonly problem: string;
  /** Whether it is in the name of the field at `location`, and not in its value. */
  readonly inName: boolean;
}

/** `keys.logs[1].from`, or `classes["contoso/payment"].keepLast` */
function formatLocation(location: Location): string {
  const steps = location.map((step) => {
    if (typeof step === 'number') return `[${step}]`;
    const name = shownName(step);
    return /^[A-Za-z_$][\w$]*$/.test(name) ? `.${name}` : `["${name}"]`;
  });
  return steps.join('').replace(/^\./, '');
}

/** A mistake in a policy or its keys. `problem` names the cause and the fix, and holds no key. */
export class PolicyError extends Error {
  // Private, because a printed error shows its own fields, and a location may hold a key.
  readonly #mistake: Mistake;

  constructor(location: Location, problem: string, { inName = false, source = 'Bad policy' } = {}) {
    const parts = [source, formatLocation(location), problem];
    super(parts.filter((part) => part !== '').join(': '));
    this.#mistake = { location, problem, inName };
  }

  override get name(): string {
    return 'PolicyError';
  }

  mistake(): Mistake {
    return this.#mistake;
  }
}
