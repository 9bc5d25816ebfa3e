import type * as ts from 'typescript';

export interface Member {
  readonly key: string;
  /** Nothing where its name, or its taxonomy's, is made at run time. */
  readonly id: string | undefined;
  readonly description: string | undefined;
  readonly node: ts.Node;
}

export interface TaxonomySource {
  readonly name: string | undefined;
  readonly members: readonly Member[];
  readonly node: ts.Node;
}

/** The rule of `taxonomy()` itself. A test holds the two equal. */
export function snakeCase(key: string): string {
  return key.replace(/(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, '_').toLowerCase();
}

export function idOf(taxonomy: string | undefined, name: string | undefined): string | undefined {
  return taxonomy === undefined || name === undefined ? undefined : `${taxonomy}/${name}`;
}
