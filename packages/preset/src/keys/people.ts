// Who a person is, and how to reach them.
import type { KeyRow } from '../rows/row.js';

const outranks = true;
const EMAILS = 'email, emails, email address, email addresses, email addr, user email';

const PEOPLE = `user, customer, patient, employee, author, recipient, assignee, reviewer, committer, pusher, buyer,
  shopper, payer, payee, beneficiary, guest, visitor, student, applicant, passenger, contact, person, individual,
  attendee, invitee, maintainer, borrower, guardian, spouse, representative, traveler, traveller`;
/** A program or a company may play these too. */
const ROLES = `member, subscriber, owner, sender, receiver, actor, reporter, creator, candidate, driver, holder,
  participant, signer, profile, originator, counterparty, debtor, creditor, billing detail`;
const PERSONS = `${PEOPLE}, ${ROLES}`;
const withPlurals = (words: string): string => `${words}, ${words.replace(/,|$/g, 's$&')}`;

/** Jobs, loggers and errors have a `name` too, so it needs one of a person's other fields beside it. */
const PERSONS_FIELDS = `email, emailAddress, email_address, contact_email, phone, phoneNumber, username, cvc, cvv,
  exp_month, expMonth, expiryMonth, mail, phone_number, mobilePhone, given_name, givenName, first_name, firstName,
  birthdate, birthDate, date_of_birth, dateOfBirth, address1, real_name, preferred_username`;

export const PEOPLE_KEYS: readonly KeyRow[] = [
  { words: `${withPlurals(PEOPLE)}, people, created by, updated by`, opens: 'person' },
  { words: withPlurals(ROLES), opens: 'role' },
  { words: 'card, shipping, billing, subject', opens: 'bearer', value: ['nested'], isCommon: true },
  { words: 'name, names', opens: 'name', value: ['nested'], isCommon: true },

  {
    words: EMAILS,
    kind: 'Email',
    value: ['set', 'no count'],
    inText: ['no handle', 'no reply'],
    outranks,
    takes: [{ userEmail: '«jane»' }, 'email=«jane.doe@localhost»'],
    leaves: [{ emails: 4, email: 'sent' }, 'Failed to send email: 550 5.1.1'],
  },
  {
    words: EMAILS,
    kind: 'Email',
    isField: true,
    value: [/<[^<>@]+@|%40|@[^@]+[,;][^@]+@/],
    parts: 'mailboxes',
    outranks,
    takes: [{ email: '«a@example.com», «b@example.com»' }],
  },

  {
    words:
      'phone, phones, phone number, phone numbers, phone no, telephone, cell phone, mobile number, msisdn',
    kind: 'Phone',
    value: ['set', 'no blank'],
    inText: ['5 digits'],
    outranks,
    takes: [{ phone: '«5550109999»' }],
    leaves: ['phone=0'],
  },
  {
    words: 'mobile, tel, fax',
    kind: 'Phone',
    value: [/^\+?[\d ().-]{7,20}$/],
    takes: [{ mobile: '«081234 56789»' }],
    leaves: [{ mobile: 'ios' }],
  },
  {
    words: `telephone number, mobile no, contact number, fax number, cell, caller, called, caller id, whatsapp,
      from number, to number, national number, phone e164, number e164, wa id`,
    kind: 'Phone',
    isField: true,
    value: ['text', /^\+?[\d ().-]{7,20}$/, 'no IP address'],
    takes: [{ telephoneNumber: '«5550109999»' }],
    leaves: [{ caller: '10.0.0.5' }],
  },
  {
    words: 'from, to',
    kind: 'Phone',
    key: /^(?:from|to)$/i,
    beside: 'messaging_product, text, body, Body',
    isCommon: true,
    value: ['text', /^\d{10,15}$/],
    takes: [{ from: '«14155550123»', text: {} }],
    leaves: [{ from: '1767607200', to: '1767610800' }],
  },

  {
    words:
      'first name, last name, given name, family name, middle name, maiden name, surname, forename, nick name',
    kind: 'PersonName',
    value: ['set'],
    inText: ['no handle'],
    outranks,
    takes: [{ last_name: '«Okonkwo»' }],
  },
  {
    words: `full name, real name, legal name, person name, customer name, contact name, patient name, employee name,
      holder name, card holder, card holder name, name on card, billing name, shipping name, recipient name`,
    kind: 'PersonName',
    is: 'name',
    value: ['set', 'no path'],
    inText: ['no handle'],
    outranks,
    takes: ['fullName=«Jane Doe» plan=pro'],
    leaves: [{ full_name: 'acme/shop' }],
  },
  {
    words: `${PERSONS.replace(/,|$/g, ' name$&').replace('user name,', '')}, user display name, to name, from name,
      name on account, fname, lname, name first, name last, first name kana, last name kana, caller name, preferred name, given names,
      real name normalized, owner text`,
    kind: 'PersonName',
    is: 'name',
    value: ["a person's name"],
    inText: ['several words'],
    key: /^(?!.*(?:driver|profile))/i,
    takes: [{ author_name: '«Jane Doe»' }],
    leaves: [{ driverName: 'Postgres' }],
  },
  {
    words: 'name, display name',
    kind: 'PersonName',
    key: /^(?:display_?)?name$/i,
    beside: PERSONS_FIELDS,
    value: ["a person's name"],
    outranks,
    takes: [{ name: '«Jane Doe»', cvc: '' }],
    leaves: [{ name: 'send-welcome', email: '' }],
  },
  {
    words: 'name, display name, account name',
    kind: 'PersonName',
    key: /^(?:display_?|account_?)?name$/i,
    beside: `family_name, last_name, lastName, dob, ssn, iban, accountNumber, account_number, last4, street, line1, zip,
      postal_code, address, picture, userPrincipalName`,
    value: ['several words', "a person's name", 'no common word'],
    takes: [{ name: '«Osric Halvorne»', last4: '' }],
    leaves: [{ name: 'Main Store', zip: '' }],
  },
  {
    words: PERSONS,
    kind: 'PersonName',
    isField: true,
    key: /^(?!.*(?:driver|profile))/i,
    value: ['text', 'several words', "a person's name", 'no common word'],
    takes: [{ author: '«Osric Halvorne»' }],
    leaves: [{ owner: 'Platform Team' }],
  },
  {
    // As Nodemailer and the mail parsers have one.
    words: 'name',
    kind: 'PersonName',
    key: /^name$/,
    beside: 'address',
    sibling: ['address', /^[^\s/@]+@\S+$/],
    value: ['set'],
    takes: [{ name: '«jane»', address: 'a@b' }],
  },
  {
    words: 'name, names, display name, display',
    kind: 'PersonName',
    key: /^(?:display_?)?(?:names?)?$/i,
    within: ['person'],
    isCommon: true,
    value: ['text or texts', 'set', 'no path', 'no email', 'of no organisation'],
    notBeside: 'version, stack',
    takes: [{ employee: { name: '«Osric Halvorne»' } }],
    leaves: [{ job: { name: 'Nightly Export' } }],
  },
  {
    words: 'name, names, display name, display',
    kind: 'PersonName',
    key: /^(?:display_?)?(?:names?)?$/i,
    within: ['role'],
    isCommon: true,
    value: ['of no organisation', 'names of people'],
    notBeside: 'version, stack',
    takes: [{ owners: [{ names: ['«Osric Halvorne»'] }] }],
    leaves: [{ owner: { name: 'web-5d' }, driver: { name: 'nodejs', version: '6' } }],
  },
  {
    words: 'name, display',
    kind: 'PersonName',
    key: /^(?:name|display)$/i,
    within: ['bearer'],
    value: [
      'several words',
      "a person's name",
      'no common word',
      /^(?!.*(?:Shipping|Delivery|Card|Plan|Ground|Express|Standard))/,
    ],
    takes: [{ card: { name: '«Osric Halvorne»' } }],
    leaves: [{ shipping: { name: 'Express Shipping' } }],
  },
  {
    words: 'family, given, first, last, middle, full, formatted, text',
    kind: 'PersonName',
    within: ['name'],
    value: ['text or texts', 'set'],
    takes: [{ name: [{ use: 'official', family: '«Thornquist»', given: ['«Tobiah»'] }] }],
  },

  {
    words:
      'user id, user ids, user name, customer id, member id, patient id, employee id, subscriber id',
    kind: 'UserId',
    value: ['set'],
    inText: ['no system user'],
    outranks,
    takes: [{ username: '«mokonkwo»' }],
    leaves: ['userId=0'],
  },
  {
    words: 'enduser id, enduser pseudo id, user hash',
    kind: 'UserId',
    outranks,
    takes: [{ 'enduser.id': '«42»' }],
  },
  {
    // The account that a process runs under is no customer.
    words: `process user id, process user name, process real user id, process real user name,
      process saved user id, process saved user name`,
    outranks,
    leaves: [{ 'process.user.id': 1000 }],
  },
  {
    words:
      'provider account id, provider user id, screen name, login name, remote user, user login, shopper reference, student id, payer id, buyer id, shopper id, guest id, passenger id, applicant id, author id, upn, user principal name',
    kind: 'UserId',
    value: ['set', 'no system user', 'no email', /./],
    inText: ['a login'],
    takes: [{ providerAccountId: '«108a7»' }],
  },
  {
    // In a machine's log, and beside a host, it is an account of the system or of a database.
    words: 'user',
    kind: 'UserId',
    key: /^user$/,
    isField: true,
    notBeside: 'host, database, cpu, system, sys, password, pass',
    value: ['text', 'a login', 'set', 'no blank', 'no system user'],
    takes: [{ user: '«mokonkwo»' }],
    leaves: ['ruser= user=guest', { host: 'db', user: 'app' }],
  },
  {
    words: 'id, login, uid, handle',
    kind: 'UserId',
    key: /^_?(?:id|login|uid|handle)$/i,
    within: ['person', 'role'],
    isCommon: true,
    value: ['a login', 'set', 'no system user', 'of no organisation'],
    takes: [{ order: { customer: { id: '«c_8271»' } } }],
    leaves: [{ order: { id: 'o_8271' } }, { owner: { login: 'octo-org', type: 'Organization' } }],
  },
  {
    words: 'sub',
    kind: 'UserId',
    key: /^sub$/,
    beside: 'iss, aud, iat, email, email_verified, preferred_username',
    value: [/^[^@]+$/, 'set'],
    takes: [{ sub: '«auth0|5f7c»', iss: 'x' }],
    leaves: [{ sub: 'in' }],
  },

  {
    words: `device id, device fingerprint, advertising id, android id, anonymous id, visitor id, idfa, idfv, gaid,
      udid, client mac address`,
    kind: 'DeviceId',
    value: ['set'],
    inText: ['opaque'],
    outranks,
    takes: [{ deviceId: '«d1»' }],
    leaves: ['deviceId=4'],
  },
  {
    words: 'imei, imsi',
    kind: 'DeviceId',
    value: ['14 digits'],
    takes: [{ imei: '«35209900176148»' }],
  },
  {
    // The id of a visit, by which spans are grouped, and not the secret of a login.
    words: 'session id, session previous id',
    kind: 'DeviceId',
    key: /^session\./,
    outranks,
    takes: [{ 'session.id': '«s1»' }],
  },

  {
    words: `client ip, client ip address, client address, client addr, remote ip, remote address, remote addr, real ip,
      connecting ip, connecting ipv, user ip, user ip address, visitor ip, source ip, login ip, sign in ip,
      forwarded for, envoy external address, viewer address`,
    kind: 'IpAddress',
    value: ['set'],
    parts: 'addresses',
    outranks,
    takes: [
      { 'x-forwarded-for': '«10.0.0.5»:81, «10.0.0.6»' },
      { remoteIP: '«203.0.113.41» via «127.0.0.1»' },
    ],
  },
  {
    words: 'ip, ips, ip address',
    kind: 'IpAddress',
    isField: true,
    key: /^(?:user\.)?ip(?:s|_?address)?$/i,
    notBeside: 'port, node, pod, server, mac, interface',
    value: ['set'],
    parts: 'addresses',
    outranks,
    takes: [{ ip: '«10.0.0.5»' }],
    leaves: [{ ip: '10.0.0.5', port: 5432 }],
  },
  {
    words: `addresses, ingress, pod ips, host ips, host aliases, endpoint, endpoints, node, nodes, pod, pods, server,
      servers, upstream, upstreams, instance, instances, gateway, interface, interfaces`,
    opens: 'machine',
    value: ['nested'],
    isCommon: true,
  },
  {
    words: 'ip, ips, ip address',
    key: /^ip(?:s|_?address)?$/i,
    within: ['machine'],
    leaves: [{ addresses: [{ ip: '10.0.0.5' }] }],
  },
  {
    words:
      'caller ip, caller ip address, browser ip, shopper ip, customer ip, actor ip, last ip, signup ip, source ip address',
    kind: 'IpAddress',
    value: [/^[\da-f.:]{7,45}$/i],
    parts: 'addresses',
    takes: [{ browser_ip: '«10.0.0.5»' }],
  },
  {
    words: 'forwarded',
    kind: 'IpAddress',
    value: ['a list of addresses'],
    parts: 'forwarded addresses',
    takes: [{ forwarded: 'for=«10.0.0.5»;proto=https' }],
  },
];
