import type { Inventory } from '../inventory.js';

/** One field a line, so that a diff tells code that has moved from an exit that is new. */
export function toJson(inventory: Inventory): string {
  return `${JSON.stringify(inventory, undefined, 2)}\n`;
}
