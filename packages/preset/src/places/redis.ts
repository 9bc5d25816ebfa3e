// ioredis gives an error `command: { name, args }`, and the server quotes an unknown command.
import type { RuleTable } from '@blackbar/search';
import { fields, textOf, type When } from '../keys/rules.js';
import type { ClassOf } from '../standard.js';
import { after, readScalars } from './ranges.js';

/** Jobs and tools have a `name` and `args` too. These are the commands that take a user's data. */
const COMMAND = new RegExp(
  `^(?:${[
    '[mh]?(?:get|set)(?:ex|nx|del|set|range|bit|all)?|psetex|hm(?:get|set)|append|del|unlink|exists',
    'h?(?:incr|decr)(?:by|byfloat)?|p?expire(?:at)?|p?ttl|rename(?:nx)?|restore|[hsz]?scan',
    'h(?:del|exists|keys|vals|len)|b?[lr](?:push|pop|move)x?|l(?:insert|set|rem|range|pos|trim|len)',
    's(?:add|rem|m?ismember|members|move|card|pop)|z(?:add|rem|incrby|m?score|card|count)',
    'z(?:rev|rem)?ran(?:k|ge)\\w*|x(?:add|read|readgroup|range|ack)|pfadd|geo(?:add|search|pos)',
    's?publish|eval(?:sha)?(?:_ro)?|fcall|(?:json|ft|bf|ts)\\.\\w+',
  ].join('|')})$`,
  'i',
);

const isArgsOf =
  (command: RegExp): When =>
  (value, holder) =>
    Array.isArray(value) && command.test(textOf(holder?.name));

export function redisPlaces(classOf: ClassOf): RuleTable {
  const content = classOf('UserContent');
  return {
    keys: [
      ...fields('args', content, isArgsOf(COMMAND), { isFallback: true }),
      ...fields('args', classOf('Credential'), isArgsOf(/^(?:auth|hello|migrate|acl)$/i)),
    ],
    phrases: [after('args beginning', /with args beginning with: /g, readScalars, content)],
  };
}
