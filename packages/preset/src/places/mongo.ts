// MongoDB: `E11000 duplicate key error collection: shop.users index: name_1 dup key: { name: "Jane" }`
import type { RuleTable } from '@blackbar/search';
import { fields } from '../keys/rules.js';
import type { ClassOf } from '../standard.js';
import { after, readScalars } from './ranges.js';

export function mongoPlaces(classOf: ClassOf): RuleTable {
  const content = classOf('UserContent');
  return {
    keys: fields('key value', content, (_value, holder) => holder?.code === 11000, {
      isFallback: true,
    }),
    phrases: [after('dup key: ', /dup key: (?=\{)/g, readScalars, content)],
  };
}
