import { MISTAKES, policy } from '../generate/policies.js';
import { quote } from '../generate/program.js';
import { object } from '../generate/values.js';
import { seeForms } from './engine.js';

export function policies(p) {
  const written = policy(p, p.isModern && p.chance(0.2));
  p.line(
    'const keyOf = ({ env }) => ({ LOG_KEY: key(32), SIP_KEY: key(16), XXH_KEY: key(192) })[env];',
  );
  if (p.chance(0.1))
    return p.see(
      'refusal',
      `void bb.engineFromPolicy(${quote({ ...written, ...p.pick(MISTAKES) })}, keyOf)`,
    );
  p.line(`const engine = bb.engineFromPolicy(${quote(written)}, keyOf);`);
  p.some(1, 4, () => p.subject(() => seeForms(p, p.constant('value', object(p, 2)))));
}
