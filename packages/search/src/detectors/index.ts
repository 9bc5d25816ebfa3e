import type { DataClass } from '@blackbar/classify';
import type { Finder } from '../rules.js';
import type { DetectedKind } from './detector.js';
import { email } from './email.js';
import { finderOf } from './finder.js';

export type { DetectedKind };

/** Finds the values that show their kind by their shape. `classOf` is asked once, here. */
export function detectors(classOf: (kind: DetectedKind) => DataClass): Finder {
  return finderOf([email()], classOf);
}
