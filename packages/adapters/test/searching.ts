import { builder, Contoso } from './fixtures.js';

const { CustomerIdentifier } = Contoso;

/** It finds a `password` by its key and a ticket by its shape, and a name only as a copy. */
export const searching = builder()
  .classifyKey('password', CustomerIdentifier)
  .classifyKey('customer', CustomerIdentifier)
  .classifyText(/t-\d{4}/, CustomerIdentifier)
  .exemptPath('example')
  .build();

export const [NAME, SHOWN_NAME] = ['Jane Doe', 'id(JANE DOE)'];
export const [TICKET, SHOWN_TICKET] = ['t-1234', 'id(T-1234)'];
