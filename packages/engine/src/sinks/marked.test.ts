import { inspect } from 'node:util';
import { classified, redacted } from '@blackbar/classify';
import { expect, test, vi } from 'vitest';
import { Contoso, IDENTIFIER, SECRET } from '../../../classify/test/contoso.js';
import { engine } from '../../test/engines.js';
import { safe } from '../index.js';

const id = classified(Contoso.CustomerIdentifier);

test('a safe value in a marked field has one token, with or without a toJSON', () => {
  class Plain {
    @id user = safe('u-1');
  }
  class Spreading extends Plain {
    toJSON() {
      return { ...this, owner: this.user };
    }
  }
  expect(engine.redact([new Plain(), new Spreading()])).toEqual([
    { user: 'id(u-1)' },
    { user: 'id(u-1)', owner: 'id(u-1)' },
  ]);
});

test('a marked getter runs once for each printing, with or without a toJSON', () => {
  const ran = vi.fn();
  class Plain {
    _email = SECRET;
    @id get email() {
      ran();
      return this._email;
    }
  }
  class Renaming extends Plain {
    toJSON() {
      return { contact: this.email };
    }
  }
  const token = `id(${SECRET})`;
  expect(engine.redact(new Plain())).toEqual({ _email: token, email: token });
  expect(ran).toHaveBeenCalledTimes(1);
  expect(engine.redact(new Renaming())).toEqual({ contact: token });
  expect(ran).toHaveBeenCalledTimes(2);

  const changing = new Plain();
  engine.redact(changing);
  changing._email = 'other';
  expect(engine.redact(changing).email).toBe('id(other)');
});

test('a marked field that is not set costs no second run of toJSON', () => {
  const ran = vi.fn();
  class Account {
    @id email = SECRET;
    @id phone = undefined;
    toJSON() {
      ran();
      return { ...this };
    }
  }
  expect(engine.redact(new Account())).toEqual({ email: `id(${SECRET})` });
  expect(ran).toHaveBeenCalledOnce();
});

test('a redacted class whose own inspection is a text prints its name and what may show', () => {
  @redacted({ show: ['plan'] })
  class Account {
    @id email = SECRET;
    note = 'private';
    plan = 'pro';
    [inspect.custom]() {
      return `Account(${this.note})`;
    }
  }
  expect(inspect(new Account(), { breakLength: Infinity })).toBe(
    `Account { email: ${IDENTIFIER}, plan: 'pro' }`,
  );
});
