import { isObject } from '@blackbar/classify';
import type { RuleTable, Range } from '@blackbar/search';
import { split } from '../places/ranges.js';
import type { ClassOf } from '../standard.js';
import {
  all,
  fields,
  hasAny,
  inText,
  isNested,
  isNoBlank,
  isNoHandle,
  isSet,
  keyIs,
  keys,
  looksOpaque,
  matches,
  textOf,
  type When,
} from './rules.js';

const hasDigits = (count: number): When => matches(new RegExp(`^(?:\\D*\\d){${count}}`));
const isCount = (value: unknown): boolean => typeof value === 'number';
const isNoCount: When = (value) =>
  !(isObject(value) && value.constructor === Object
    ? Object.values(value).every(isCount)
    : isCount(value));
const isValue: When = (value, holder, key) =>
  (holder !== undefined || isNested(value) ? isSet : isNoHandle)(value, holder, key);

const EMAILS = 'email, emails, email address, email addresses, email addr, user email';

/** `Failed to send email: 550 5.1.1`, `email: queued` */
const isNoReply: When = (value) =>
  !/^(?:\d[\d .-]*|queued|pending|sending|delivered|bounced|skipped|verified)$/.test(textOf(value));

/** Each name and address of `Jane <jane@example.com>, …`, so that an address has its own token. */
const mailboxParts = (text: string): Range[] => split(text, /[<>,;"]/g);

const CARD_FIELDS = ['cvc', 'cvv', 'exp_month', 'expMonth', 'expiryMonth'];
const PERSONS_FIELDS = [
  'email',
  'emailAddress',
  'email_address',
  'contact_email',
  'phone',
  'phoneNumber',
  'username',
  ...CARD_FIELDS,
];

/** Jobs, loggers and errors have a `name` too, so it needs a person's other fields beside it. */
const isPersonsName: When = (value, holder) =>
  hasAny(holder, PERSONS_FIELDS) &&
  /^[\p{Lu}\p{Lo}][\p{L}\p{M} .,'’-]*$/u.test(textOf(value)) &&
  !/(?:Error|Exception)$/.test(textOf(value));

/** A repository's `full_name` is `owner/name`. */
const isNoPath: When = (value) => !/^[\w.:@-]*(?:[/\\][\w.@-]+)+$/.test(textOf(value));

const isNoSystemUser: When = (value) =>
  !/^(?:0|-\d+|root|system|nobody|daemon|anonymous|postgres|www-data)$/i.test(textOf(value));

/** Not that of a socket, a function or a wallet. */
const isPostalAddress: When = (value, holder) =>
  hasAny(value, ['street', 'line1', 'city', 'zip', 'postcode', 'postalCode', 'postal_code']) ||
  (holder !== undefined &&
    /^\d{1,5}[a-z]?,? \p{L}{2}|^\p{L}[\p{L} .'-]{3,60} \d{1,4}[a-z]?(?:,|$)/iu.test(textOf(value)));

/** `lat` is also a latency. */
const isCoordinate: When = (value, holder) =>
  holder === undefined
    ? /^-?\d{1,3}\.\d{4,}$/.test(textOf(value))
    : hasAny(holder, ['lat']) && hasAny(holder, ['lng', 'lon', 'long']);

const isBesideCardFields: When = (_value, holder) => hasAny(holder, CARD_FIELDS);

const isChatMessage: When = (_value, holder) =>
  /^(?:user|assistant|system|developer|tool|model)$/.test(textOf(holder?.role));

export function personalKeys(classOf: ClassOf): RuleTable {
  const [email, phone, name] = [classOf('Email'), classOf('Phone'), classOf('PersonName')];
  const [card, location] = [classOf('PaymentCard'), classOf('Location')];
  const content = classOf('UserContent');
  return {
    keys: [
      ...keys(EMAILS, email, all(isValue, isNoCount, inText(isNoReply))),
      ...fields(EMAILS, email, matches(/<[^<>@]+@|%40|@[^@]+[,;][^@]+@/), { parts: mailboxParts }),

      ...keys(
        `phone, phones, phone number, phone numbers, phone no, telephone, cell phone,
         mobile number, msisdn`,
        phone,
        all(isSet, isNoBlank, inText(hasDigits(5))),
      ),
      ...keys('mobile, tel, fax', phone, matches(/^\+?[\d ().-]{7,20}$/)),

      ...keys(
        `first name, last name, given name, family name, middle name, maiden name, surname,
         forename, nick name`,
        name,
        isValue,
      ),
      ...keys(
        `full name, real name, legal name, person name, customer name, contact name, patient name,
         employee name, holder name, card holder, card holder name, name on card, billing name,
         shipping name, recipient name`,
        name,
        all(isValue, isNoPath),
        { isName: true },
      ),
      ...fields('name, display name', name, all(keyIs(/^(?:display_?)?name$/i), isPersonsName), {
        beside: PERSONS_FIELDS,
      }),

      ...keys(
        `user id, user ids, user name, customer id, member id, patient id, employee id,
         subscriber id`,
        classOf('UserId'),
        all(isSet, inText(isNoSystemUser)),
      ),

      ...keys(
        `device id, device fingerprint, advertising id, android id, anonymous id, visitor id, idfa,
         idfv, gaid, udid, client mac address`,
        classOf('DeviceId'),
        all(isSet, inText(looksOpaque)),
      ),
      ...keys('imei, imsi', classOf('DeviceId'), hasDigits(14)),

      ...keys(
        'iban, bban, bank account, account number, account no',
        classOf('BankAccount'),
        isValue,
      ),

      ...keys('card number, card no, credit card, debit card, cc number, cc num', card, isValue),
      ...keys('card, pan', card, matches(/^(?:\d[ -]?){12,19}$/)),
      ...fields('number', card, all(keyIs(/^number$/i), isBesideCardFields), {
        beside: CARD_FIELDS,
      }),

      ...keys(
        `ssn, social security number, national id, national id number, national insurance number,
         passport number, passport no, tax id, tax number, taxpayer id, driver license,
         drivers license, driving licence, license number, licence number, aadhaar, cpf`,
        classOf('GovernmentId'),
        isValue,
      ),
      ...keys('passport', classOf('GovernmentId'), hasDigits(5)),

      ...keys(
        `street, street address, home address, billing address, shipping address, delivery address,
         postal address, mailing address, address line, postal code, post code, zip code, latitude,
         longitude, geo location`,
        location,
        isSet,
      ),
      ...keys('address', location, isPostalAddress),
      ...keys('zip', location, matches(/^\d{4,6}(?:-\d{4})?$/)),
      ...keys('lat, lng, lon, long', location, all(keyIs(/^\w{3,4}$/), isCoordinate)),

      ...keys(
        `date of birth, birth date, birth day, birth year, dob, place of birth, gender, sex,
         nationality, citizenship, marital status`,
        classOf('Demographic'),
        isSet,
      ),

      ...keys(
        `ethnicity, ethnic origin, religion, sexual orientation, political affiliation,
         political opinion, union membership, diagnosis, diagnoses, medical history,
         medical condition, medical conditions, medical record, health condition, medication,
         medications, allergies, disability, blood type, biometrics`,
        classOf('SpecialCategory'),
        isSet,
      ),
      ...fields('race', classOf('SpecialCategory'), all(keyIs(/^race$/i), isSet)),

      // OAuth's `prompt` is one word.
      ...fields('prompt', content, all(matches(/\S\s+\S/))),
      ...keys('email body, sms body, user input', content, isValue),
      ...fields('content', content, all(isChatMessage, isSet), { isFallback: true }),
    ],
  };
}
