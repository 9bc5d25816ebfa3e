// A path is checked by following it. Listing every path of a type would not end for a recursive one.
import type { Classified, ContainerType, ValueOf } from '@blackbar/classify';

/** `T` without its index signatures, under which any misspelt key would pass. */
type DeclaredFields<T> = { [K in keyof T as string extends K ? never : K]: T[K] };

type Single = string | number | bigint | boolean;

type FieldStep<T, K> = T extends Single
  ? K extends '*'
    ? T
    : never
  : T extends readonly (infer Item)[]
    ? K extends '*'
      ? Item
      : never
    : T extends object
      ? K extends keyof DeclaredFields<T>
        ? DeclaredFields<T>[K]
        : never
      : never;

type FieldAt<T, Path> = 0 extends 1 & T
  ? T
  : Path extends `${infer K}.${infer Rest}`
    ? FieldAt<FieldStep<T, K>, Rest>
    : FieldStep<T, Path>;

type ContainerOf<Type> = Type extends ContainerType<infer C extends Classified> ? C : never;

/** For each path, `unknown` if it is right, and otherwise a type that names the mistake. */
export type CheckedFields<T, Fields> = {
  [Path in keyof Fields]: [FieldAt<T, Path>] extends [never]
    ? { noSuchPath: Path }
    : [NonNullable<FieldAt<T, Path>>] extends [ValueOf<ContainerOf<Fields[Path]>>]
      ? unknown
      : { cannotHold: FieldAt<T, Path> };
};

type FieldsBelow<Fields, K> = {
  [Path in keyof Fields as Path extends `${K & string}.${infer Rest}` ? Rest : never]: Fields[Path];
};

type WrappedField<T, Fields, K> = K extends keyof Fields
  ? | ContainerOf<Fields[K]>
    | (null extends T ? null : never)
    | (undefined extends T ? undefined : never)
  : string extends K
    ? T
    : [keyof FieldsBelow<Fields, K>] extends [never]
      ? T
      : WithContainers<T, FieldsBelow<Fields, K>>;

/** An item of a list that stands where the paths expect an object. */
type AsObject<T, Fields> = T extends Single | Classified | readonly unknown[]
  ? T
  : [Exclude<keyof Fields, '*' | `*.${string}`>] extends [never]
    ? T
    : WithContainers<T, Fields>;

/** `T` with a container at each of the paths in `Fields`. */
export type WithContainers<T, Fields> = T extends Single
  ? WrappedField<T, Fields, '*'>
  : T extends readonly unknown[]
    ? { [K in keyof T]: AsObject<WrappedField<T[K], Fields, '*'>, Fields> }
    : T extends object
      ? { [K in keyof T]: WrappedField<T[K], Fields, K> }
      : T;
