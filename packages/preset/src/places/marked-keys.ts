// Keys that a vendor marks in the middle, or that follow its fixed text.
import type { PlaceRow } from '../rows/row.js';

const marked = (source: string, cues: string[], pattern: RegExp, example: string): PlaceRow => ({
  source,
  kind: 'Credential',
  cues,
  pattern,
  takes: [example],
});

export const MARKED_KEYS: readonly PlaceRow[] = [
  marked('Telegram', ['0:AA'], /(?<!\d)(\d{8,12}:AA[\w-]{32,})/, '/bot«123456789:AA‹33›»/getMe'),
  marked('Mailchimp', ['-us0'], /\b([a-f\d]{32}-us\d{1,2})\b/, 'using «‹x32›-us14»'),
  marked(
    'Microsoft Entra',
    ['0Q~'],
    /(?<![\w~.-])([\w~.-]{3}\dQ~[\w~.-]{31,34})(?![\w~-])/,
    'using «abc8Q~‹34›»',
  ),
  marked(
    'Terraform Cloud',
    ['.atlasv'],
    /\b([A-Za-z\d]{14}\.atlasv1\.[\w=-]{60,})/,
    'using «‹14›.atlasv1.‹67›»',
  ),
  marked(
    "Azure's connection strings",
    ['AccountKey=', 'AccessKey='],
    /(?:AccountKey|AccessKey)=([A-Za-z\d+/]{40,}=*)/,
    'AccountKey=«‹86›==»;EndpointSuffix=a.net',
  ),
  marked(
    "Slack's webhooks",
    ['hooks.slack'],
    /hooks\.slack\.com\/(?:services|workflows|triggers|commands|actions)\/(T[\w/]{20,})/,
    'https://hooks.slack.com/services/«T0AB12/B0CD34/‹24›»',
  ),
  marked(
    "Discord's webhooks",
    ['/api/webhooks/'],
    /\/api\/webhooks\/\d{17,20}\/([\w-]{60,})/,
    '/api/webhooks/120000000000000001/«‹68›»',
  ),
];
