export type Fields = Record<PropertyKey, unknown>;
