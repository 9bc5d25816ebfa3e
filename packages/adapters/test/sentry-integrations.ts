// Sentry's integrations copy the fields of an error or of a context.
import { redacted } from '@blackbar/classify';
import { trackValues } from '@blackbar/node';
import { Standard } from '@blackbar/preset';
import { expect, test } from 'vitest';
import { ready, token } from '../../preset/test/ready.js';
import { Contoso, Customer, engine, RAW, SHOWN_CUSTOMER, strict, TOKEN } from './fixtures.js';

@redacted({ show: ['plan'], classes: { email: Contoso.CustomerIdentifier } })
class Declined extends Error {
  email = RAW;
  password = 'hunter2';
  plan = 'pro';
  errno = -2;
}

@redacted({ hide: ['password'] })
class Missing extends Error {
  password = 'hunter2';
  errno = -2;
  path = '/home/jane';
}

@redacted({ hide: [], classes: { issues: Contoso.CustomerIdentifier } })
class Invalid extends Error {
  name = 'ZodError';
  issues = [{ path: ['email'], input: RAW }];
}

export function testIntegrations(Sentry, send) {
  const capture = (rules, error, ...integrations) =>
    send(rules, () => Sentry.captureException(error), { integrations });

  test.each([engine, strict()])(
    "an error's marks hold in the contexts made of it",
    async (rules) => {
      const integrations = [Sentry.systemErrorIntegration(), Sentry.extraErrorDataIntegration()];
      const sent = await capture(rules, new Declined('declined'), ...integrations);
      const { contexts } = sent.event[0];
      expect(contexts.node_system_error).toEqual(SHOWN_CUSTOMER);
      expect(contexts.Error.email).toBe(TOKEN);
      expect(sent.text).not.toMatch(/jane@example|hunter2/);
    },
  );

  test("an error that has left a scope hides its values as another error's field", async () => {
    const original = await trackValues(async () => {
      throw new Error(`No parcel for ${Standard.PersonName.classify('Jane Doe').declassify()}`);
    }).catch((error) => error);
    const error = Object.assign(new Error('failed'), { original });
    const sent = await capture(ready, error, Sentry.extraErrorDataIntegration());
    expect(JSON.stringify(sent.event[0].contexts.Error)).toContain(`for ${token('Jane Doe')}`);
  });

  test('and as an error that `using` suppressed', async () => {
    const original = await trackValues(async () => {
      throw new Error(`No parcel for ${Standard.PersonName.classify('Jane Doe').declassify()}`);
    }).catch((error) => error);
    const error = Object.assign(new Error(), {
      error: new Error('not closed'),
      suppressed: original,
    });
    const sent = await capture(ready, error, Sentry.linkedErrorsIntegration());
    expect(JSON.stringify(sent.event[0].exception)).not.toContain('for Jane');
  });

  test('they hold for an integration that is added later', async () => {
    const sent = await send(engine, () => {
      Sentry.addIntegration(Sentry.extraErrorDataIntegration());
      Sentry.captureException(new Declined('declined'));
    });
    expect(sent.event[0].contexts.Error).toEqual(SHOWN_CUSTOMER);
  });

  test('the path that Sentry takes out of a marked error stays out', async () => {
    const error = new Missing("cannot open '/home/jane'");
    const sent = await send(engine, () => Sentry.captureException(error), {
      integrations: [Sentry.systemErrorIntegration()],
      dataCollection: { userInfo: false },
    });
    const [event] = sent.event;
    expect(event.contexts.node_system_error).toEqual({ errno: -2 });
    expect(event.exception.values[0].value).toBe('cannot open');
  });

  test('marked issues are not copied', async () => {
    const integrations = [Sentry.zodErrorsIntegration(), Sentry.extraErrorDataIntegration()];
    const sent = await capture(engine, new Invalid('invalid'), ...integrations);
    expect(sent.event[0].contexts.ZodError.issues).toMatch(/^id\(.*JANE@EXAMPLE\.COM/);
    expect(sent.text).not.toContain(RAW);
  });

  test("a record's marks hold in a context that Sentry adds to", async () => {
    const sent = await send(
      engine,
      () => Sentry.captureMessage('text', { contexts: { device: new Customer() } }),
      { integrations: [Sentry.nodeContextIntegration({ cloudResource: false })] },
    );
    expect(sent.event[0].contexts.device).toMatchObject({ ...SHOWN_CUSTOMER, arch: process.arch });
    expect(sent.text).not.toContain('hunter2');
  });
}
