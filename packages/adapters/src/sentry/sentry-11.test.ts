import * as Sentry from '@sentry/node';
import { harness } from '../../test/sentry.js';
import { testEvents } from '../../test/sentry-events.js';
import { testIntegrations } from '../../test/sentry-integrations.js';
import { testItems } from '../../test/sentry-items.js';
import { testLaws } from '../../test/sentry-laws.js';
import { testSearch } from '../../test/sentry-search.js';

const send = harness(Sentry);

testEvents(Sentry, send);
testIntegrations(Sentry, send);
testItems(Sentry, send);
testSearch(Sentry, send);
testLaws(Sentry, send);
