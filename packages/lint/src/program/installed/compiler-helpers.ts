// The functions that tsc and esbuild add to their output. They are known by their arguments
// where that can be done, since a minifier renames them.
import { fieldOf, textIn, type Thing, thingIn, type Value } from './values.js';

interface HelperCall {
  /** The last name in the callee, such as `__exportStar`. */
  readonly name: string;
  readonly args: readonly Value[];
  /** The class that was defined last. tsc does not pass it with a standard decorator of a field. */
  readonly lastClass: Thing | undefined;
}

/** Nothing unless the call is this helper's. */
type Helper = (call: HelperCall) => { result: Value } | undefined;

function decorate(list: Value, target: Value, key: Value): ReturnType<Helper> {
  const ours = (Array.isArray(list) ? list : []).map(thingIn).filter((each) => each?.decorator);
  for (const decorator of ours) decorator!.call!([target, key]);
  return ours.length > 0 ? { result: target } : undefined;
}

/** `__decorate([…], Order.prototype, 'email')`, or with a class and no key. */
const legacyDecorators: Helper = ({ args: [list, target, key] }) =>
  thingIn(target)?.role === 'class' || thingIn(target)?.prototypeOf
    ? decorate(list, target, key)
    : undefined;

/** `__esDecorate(null, descriptor, […], { kind, name })` */
const tscDecorators: Helper = ({ args: [, descriptor, list, context], lastClass }) => {
  const kind = fieldOf(context, 'kind');
  if (kind === undefined) return undefined;
  return kind === 'class'
    ? decorate(list, fieldOf(descriptor, 'value'), undefined)
    : decorate(list, fieldOf(lastClass, 'prototype'), fieldOf(context, 'name'));
};

/** `__decorateElement(state, flags, 'email', […], Order)`, where no flags mean the class itself. */
const esbuildDecorators: Helper = ({ args: [, flags, key, list, owner] }) => {
  if (typeof flags !== 'number') return undefined;
  return decorate(list, flags === 0 ? owner : fieldOf(owner, 'prototype'), key);
};

/** `__publicField(Acme, 'Contact', dataClass())` */
const staticField: Helper = ({ args: [owner, key, result] }) => {
  if (thingIn(owner)?.role !== 'class' || typeof key !== 'string' || !thingIn(result)?.dataClass)
    return undefined;
  thingIn(owner)!.set(key, result);
  return { result };
};

const defineProperty: Helper = ({ name, args: [result, key, descriptor] }) => {
  if (name !== 'defineProperty' || typeof key !== 'string') return undefined;
  const getter = thingIn(fieldOf(descriptor, 'get'));
  thingIn(result)?.setGetter(key, () => getter?.call?.([]) ?? fieldOf(descriptor, 'value'));
  return { result };
};

/** `__export(exports, { Email: () => Email })`, on an object that is empty so far. */
const exportList: Helper = ({ name, args: [result, list, ...rest] }) => {
  const [target, getters] = [thingIn(result), thingIn(list)];
  if (!target || !getters || getters.role || rest.length > 0) return undefined;
  const isNamed = /^_+export$/.test(name);
  const hasOnlyGetters = getters.keys.every((key) => thingIn(getters.get(key))?.call);
  if (!isNamed && (target.keys.length > 0 || getters.keys.length === 0 || !hasOnlyGetters))
    return undefined;
  for (const key of getters.keys) {
    target.setGetter(key, () => {
      const value = getters.get(key);
      return thingIn(value)?.call ? thingIn(value)!.call!([]) : value;
    });
  }
  target.role = 'module';
  return { result };
};

/** `__exportStar(module, exports)`, `__reExport(exports, module)`, and wrappers such as `__toESM(module)`. */
const moduleInterop: Helper = ({ name, args }) => {
  const [first, second] = args.map(thingIn);
  if (first && second?.role === 'module') {
    if (/export_?star/i.test(name)) second.included.push(first);
    else first.included.push(second);
    return { result: first };
  }
  return first?.role === 'module' || name === '__toCommonJS' ? { result: first } : undefined;
};

/** `Object.freeze(value)`, and esbuild's `__name(value, 'Name')`. */
const identity: Helper = ({ name, args: [result, label] }) =>
  name === 'freeze' || (name === '__name' && textIn(label)) ? { result } : undefined;

const HELPERS = [
  legacyDecorators,
  tscDecorators,
  esbuildDecorators,
  staticField,
  defineProperty,
  exportList,
  moduleInterop,
  identity,
];

export function callHelper(call: HelperCall): ReturnType<Helper> {
  for (const helper of HELPERS) {
    const outcome = helper(call);
    if (outcome !== undefined) return outcome;
  }
  return undefined;
}
