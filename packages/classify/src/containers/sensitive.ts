import { type DataClass, requireDataClass } from '../taxonomy/data-class.js';
import { type Classified, Declassifiable } from './classified.js';

const DATA_CLASS: unique symbol = Symbol.for('blackbar.chosenClass');

/** A container whose data class is chosen at run time. */
export class Sensitive<out T = unknown> extends Declassifiable<T, 'Sensitive'> {
  /** @internal */
  declare readonly [DATA_CLASS]: DataClass;

  constructor(value: T, dataClass: DataClass) {
    super(value);
    this[DATA_CLASS] = requireDataClass(dataClass, 'Sensitive');
  }

  override get dataClass(): DataClass {
    return this[DATA_CLASS];
  }

  /** The same value under another data class. */
  reclassify(dataClass: DataClass): Sensitive<T> {
    return new Sensitive(this.declassify(), dataClass);
  }

  /** @internal */
  protected override around(value: unknown): Classified {
    return new Sensitive(value, this.dataClass);
  }
}
