import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type * as ts from 'typescript';
import { type Compilation, nameOf } from '../../program/compilation.js';
import { alternativesOf, contentsOf } from '../../program/types.js';
import { typedFile } from '../typed-file.js';

/** `name`, `address` and `token` alone are left out: most such fields are about something else. */
const PERSONAL = `
  email emailAddress phone phoneNumber mobileNumber telephone
  firstName lastName middleName fullName givenName familyName maidenName surname
  street streetAddress homeAddress postalAddress billingAddress shippingAddress postcode postalCode zipCode
  ssn socialSecurityNumber nationalId taxId passport passportNumber driversLicense
  dob dateOfBirth birthDate birthday ipAddress
  cardNumber creditCard cvv cvc iban accountNumber
  password passphrase secret apiKey accessToken refreshToken privateKey`
  .trim()
  .split(/\s+/);

const NAMES = { type: 'array', items: { type: 'string', pattern: '[A-Za-z0-9]' } } as const;

function wordsOf(name: string): string[] {
  return (name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g) ?? []).map((word) => word.toLowerCase());
}

/** The last words say what a field is: `billingEmail` is an email, and `emailSubject` is not. */
function endsWith(name: string, terms: readonly string[]): boolean {
  const words = wordsOf(name.replace(/\d+$/, ''));
  const endings = words.map((_, at) => words.slice(at).join(''));
  return terms
    .map((term) => wordsOf(term).join(''))
    .some((term) => [term, `${term}s`, `${term}es`].some((form) => endings.includes(form)));
}

function isText(code: Compilation, type: ts.Type): boolean {
  const isString = ({ flags }: ts.Type): boolean => (flags & code.ts.TypeFlags.String) !== 0;
  return alternativesOf(code, type).some(
    (each) => isString(each) || contentsOf(code, each).some(isString),
  );
}

type Options = [{ names?: string[]; ignore?: string[] }?];

export const requireClass: TSESLint.RuleModule<'field' | 'member', Options> = {
  meta: {
    type: 'suggestion',
    docs: { description: 'Give a data class to string fields whose names suggest personal data' },
    messages: {
      field:
        '`{{name}}` looks like personal data and has no data class. Give it a container type, or mark it with @loggedAs.',
      member:
        '`{{name}}` looks like personal data and has no data class. Give it a container type.',
    },
    schema: [
      { type: 'object', additionalProperties: false, properties: { names: NAMES, ignore: NAMES } },
    ],
  },

  create(context) {
    const file = typedFile(context);
    if (file === undefined) return {};
    const { code } = file;
    const { names = [], ignore = [] } = context.options[0] ?? {};

    const check = (node: TSESTree.Node, key: TSESTree.Node): void => {
      const declaration = file.tsNode(node);
      const name = nameOf(code, declaration);
      if (name === undefined || !endsWith(name, [...PERSONAL, ...names]) || endsWith(name, ignore))
        return;
      if (!isText(code, code.checker.getTypeAtLocation(declaration))) return;
      const owner =
        node.type === 'TSPropertySignature'
          ? undefined
          : code.ts.findAncestor(declaration, code.ts.isClassLike);
      if (owner !== undefined && code.marks().of(code.marks().instanceOf(owner), name)) return;
      context.report({ node: key, messageId: owner ? 'field' : 'member', data: { name } });
    };

    return {
      'PropertyDefinition, AccessorProperty, TSAbstractPropertyDefinition'(
        node: TSESTree.PropertyDefinition,
      ) {
        // Nothing prints a #private field, and a static one is no part of a record.
        if (!node.static && node.key.type !== 'PrivateIdentifier') check(node, node.key);
      },
      TSParameterProperty: (node) => check(node, node.parameter),
      TSPropertySignature: (node) => check(node, node.key),
    };
  },
};
