import { declassify } from 'blackbar';
import { engine } from '../../../lib/engine';
import { Account, customer } from '../../../lib/privacy';
import { Client } from '../../client';

export default async function Page({ params }: { params: Promise<{ what: string }> }) {
  const { what } = await params;
  const { email, name } = customer();
  if (what === 'child') return <output>{email as never}</output>;
  if (what === 'error') throw new Error(`no account for ${email.declassify()}`);
  if (what === 'log') console.log('page', email, engine().stringify({ email }));
  const values: Record<string, unknown> = {
    container: email,
    nested: { list: [email] },
    map: new Map([['to', email]]),
    promise: Promise.resolve(email),
    spread: { ...email },
    refusing: name,
    marked: new Account(),
    declassified: declassify({ email, name }, { as: 'json' }),
  };
  return <Client value={values[what]} />;
}
