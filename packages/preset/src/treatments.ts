// What each class becomes. These results are stored formats.
import { type DataClass, type Step, stepsOfKind } from '@blackbar/classify';
import { Standard, type StandardKind } from './standard.js';

export type Treatment =
  | { readonly redactor: 'token'; readonly normalize: readonly Step[] }
  | { readonly redactor: 'mask'; readonly keepLast: number }
  | { readonly redactor: 'insert'; readonly text: string };

/** The company's own class for some of the kinds. */
export type OwnClasses = Readonly<Partial<Record<StandardKind, DataClass>>>;

export const KINDS = Object.keys(Standard) as StandardKind[];

export function named({ name }: DataClass): Treatment & { redactor: 'insert' } {
  return { redactor: 'insert', text: `[${name}]` };
}

function treatmentOf(kind: StandardKind, hasKey: boolean): Treatment {
  const normalize = stepsOfKind(Standard[kind]);
  if (normalize && hasKey) return { redactor: 'token', normalize };
  return kind === 'PaymentCard' ? { redactor: 'mask', keepLast: 4 } : named(Standard[kind]);
}

/** A redactor cannot tell which kind a value was, so it gets only the steps that suit any text. */
function sharedTreatment(dataClass: DataClass, kinds: StandardKind[], hasKey: boolean): Treatment {
  if (kinds.length === 1) return treatmentOf(kinds[0]!, hasKey);
  const isToken = hasKey && kinds.every((kind) => stepsOfKind(Standard[kind]));
  return isToken ? { redactor: 'token', normalize: ['trim', 'nfc'] } : named(dataClass);
}

/** The kinds that are mapped to one of the company's classes. */
export function kindsOf({ id }: DataClass, own: OwnClasses): StandardKind[] {
  return KINDS.filter((kind) => own[kind]?.id === id);
}

/** For the Standard classes and the company's own, by their text, until a rule replaces one. */
export function treatmentsOf(own: OwnClasses, hasKey: boolean): Map<string, Treatment> {
  const all = new Map(KINDS.map((kind) => [Standard[kind].id, treatmentOf(kind, hasKey)]));
  for (const dataClass of Object.values(own)) {
    if (all.has(dataClass.id) || dataClass.taxonomy === 'blackbar') continue;
    all.set(dataClass.id, sharedTreatment(dataClass, kindsOf(dataClass, own), hasKey));
  }
  return all;
}
