import { Contoso } from '../../classify/test/contoso.js';
import { MaskRedactor, RedactionEngine, SimpleRedactor } from '../src/index.js';

/** Shows which class it was asked for, and that it got the whole text. */
export const spell = { redactText: (text, dataClass) => `${dataClass.name}(${text})` };

export const builder = () =>
  RedactionEngine.builder().addTaxonomy(Contoso, {
    CustomerIdentifier: { redactText: (text) => `id(${text})` },
    CustomerContent: new SimpleRedactor(),
    Payment: new MaskRedactor({ keepLast: 4 }),
    Public: new SimpleRedactor({ mode: 'passthrough' }),
  });

export const engine = builder().build();
