// What each class becomes. These results are stored formats.
import type { DataClass } from '@blackbar/classify';
import type { Step } from '@blackbar/engine';
import { Standard, type StandardKind } from './standard.js';

export type Treatment =
  | { readonly redactor: 'token'; readonly normalize: readonly Step[] }
  | { readonly redactor: 'mask'; readonly keepLast: number }
  | { readonly redactor: 'insert'; readonly text: string };

/** The company's own class for some of the kinds. */
export type OwnClasses = Readonly<Partial<Record<StandardKind, DataClass>>>;

const TOKENS: Partial<Record<StandardKind, readonly Step[]>> = {
  Email: ['trim', 'nfc', 'lowercase'],
  Phone: ['digits and a leading +'],
  PersonName: ['trim', 'nfc'],
  IpAddress: ['trim', 'lowercase', 'less ::ffff:'],
  BankAccount: ['less spaces and hyphens', 'uppercase'],
  UserId: ['less quotes'],
  DeviceId: ['less quotes'],
};

export const KINDS = Object.keys(Standard) as StandardKind[];

export function named({ name }: DataClass): Treatment & { redactor: 'insert' } {
  return { redactor: 'insert', text: `[${name}]` };
}

function treatmentOf(kind: StandardKind, hasKey: boolean): Treatment {
  const normalize = TOKENS[kind];
  if (normalize && hasKey) return { redactor: 'token', normalize };
  return kind === 'PaymentCard' ? { redactor: 'mask', keepLast: 4 } : named(Standard[kind]);
}

/** A redactor cannot tell which kind a value was, so it gets only the steps that suit any text. */
function sharedTreatment(dataClass: DataClass, kinds: StandardKind[], hasKey: boolean): Treatment {
  if (kinds.length === 1) return treatmentOf(kinds[0]!, hasKey);
  const isToken = hasKey && kinds.every((kind) => kind in TOKENS);
  return isToken ? { redactor: 'token', normalize: ['trim', 'nfc'] } : named(dataClass);
}

/** For the Standard classes and the company's own, by their text, until a rule replaces one. */
export function treatmentsOf(own: OwnClasses, hasKey: boolean): Map<string, Treatment> {
  const all = new Map(KINDS.map((kind) => [Standard[kind].id, treatmentOf(kind, hasKey)]));
  for (const dataClass of Object.values(own)) {
    if (all.has(dataClass.id) || dataClass.taxonomy === 'blackbar') continue;
    const kinds = KINDS.filter((kind) => own[kind]?.id === dataClass.id);
    all.set(dataClass.id, sharedTreatment(dataClass, kinds, hasKey));
  }
  return all;
}
