// This entry shares its store with an application's own reflect-metadata, and adds no method to
// the global Reflect.
import * as loaded from 'reflect-metadata/no-conflict';

/** Public: applications read it with `Reflect.getMetadata`. */
export const DATA_CLASS_KEY = 'blackbar:dataClass';

interface Metadata {
  defineMetadata(key: string, value: unknown, target: object, property?: string): void;
  getOwnMetadata(key: string, target: object): unknown;
}

// The module is CommonJS. Node's `import` finds its methods under `default`, and bundlers beside it.
export const metadata = (Reflect.get(loaded, 'default') ?? loaded) as Metadata;
