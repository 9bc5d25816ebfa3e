import type { Classified } from '@blackbar/classify';
import type { Safe } from '@blackbar/engine';

/**
 * Lets a container or a `safe` value pass where a library's types ask for an attribute's value. It
 * changes only the type: the adapter redacts the value.
 */
export function attribute(value: Classified | Safe<unknown>): string {
  return value as unknown as string;
}
