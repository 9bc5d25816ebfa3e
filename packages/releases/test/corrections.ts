// The differences from a release that are meant. Any other difference fails.
//
// Where releases disagree, the result that is safe and was there first wins. An entry excuses a
// difference from one release, so the other release still holds today's result in place.
// `when` gets one difference, as compare.ts makes it. Add to docs/upgrading.md what a user would notice.
import { FROM_94AE966 } from './corrections/from-94ae966.js';
import { FROM_95B716B } from './corrections/from-95b716b.js';

export const CORRECTIONS = [
  ...FROM_94AE966.map((correction) => ({ ...correction, release: '94ae966' })),
  ...FROM_95B716B.map((correction) => ({ ...correction, release: '95b716b' })),
];
