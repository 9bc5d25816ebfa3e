import { type DataClass, normalizerOf, type Redactor, TEXT_USE } from '@blackbar/classify';
import {
  HmacRedactor,
  MaskRedactor,
  type RedactionEngineBuilder,
  SimpleRedactor,
  SipHashRedactor,
} from '@blackbar/engine';
import { checked, type RecommendedOptions } from './options.js';
import { ReadyBuilder, type ReadySettings } from './ready-builder.js';
import { Standard } from './standard.js';
import { type Treatment, treatmentsOf } from './treatments.js';

/** The same settings, with `shown` for every class but those of credentials. */
function showing(settings: ReadySettings, shown: Redactor): ReadySettings {
  const hidden = [Standard.Credential.id, settings.own.Credential?.id];
  const redactors = new Map(settings.redactors);
  for (const id of redactors.keys()) if (!hidden.includes(id)) redactors.set(id, shown);
  return { ...settings, redactors };
}

function revealing(settings: ReadySettings): RedactionEngineBuilder {
  // A value that shows may hold a credential, as a prompt with a key in it does.
  const untouched = new SimpleRedactor({ mode: 'passthrough' });
  const plain = { own: {}, strict: false, redactors: settings.redactors };
  const credentials = new ReadyBuilder(showing(plain, untouched)).build();
  // The name of a class counts as its values' key, so `acme/api_key` is hidden as `apiKey` is.
  const marker = credentials.redactText('', Standard.Credential);
  const shownOf = (text: string, { name }: DataClass): unknown => {
    const [underKey] = Object.values(credentials.redact({ [name]: text }) as object) as string[];
    // Any other key may take its text whole, with no search.
    return underKey!.includes(marker) ? underKey : credentials.redact(text);
  };
  const tagged = {
    redactText: (text: string, dataClass: DataClass) =>
      `<${dataClass}:${shownOf(text, dataClass)}>`,
    [TEXT_USE]: () => 'shows',
  } as Redactor;

  const builder = new ReadyBuilder({
    ...showing(settings, tagged),
    reveals: true,
  }).setFallbackRedactor(tagged);
  return settings.strict ? builder.setUnclassifiedRedactor(tagged) : builder;
}

/**
 * A builder that searches text, with rules for the `Standard` classes, the usual key names, detectors,
 * and the places where well-known libraries put data. A later release may find more.
 */
export function recommended(options: RecommendedOptions = {}): RedactionEngineBuilder {
  const { key, hash, own, normalizeByKind, strict, reveal } = checked(options);

  function redactorOf(treatment: Treatment): Redactor {
    switch (treatment.redactor) {
      case 'token':
        return new (hash === 'hmac' ? HmacRedactor : SipHashRedactor)({
          key: key!,
          keyId: options.keyId,
          normalize: normalizerOf(treatment),
        });
      case 'mask':
        return new MaskRedactor({ keepLast: treatment.keepLast });
      case 'insert':
        return new SimpleRedactor({ mode: 'insert', text: treatment.text });
    }
  }

  const treatments = [...treatmentsOf(own, key !== undefined)];
  const redactors = new Map(treatments.map(([id, treatment]) => [id, redactorOf(treatment)]));
  const settings = { own, normalizeByKind, strict, redactors };
  return reveal ? revealing(settings) : new ReadyBuilder(settings);
}
