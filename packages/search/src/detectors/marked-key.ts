import type { Detector } from './detector.js';

/** Each matches at its cue. Group 1 is the part of the key before the cue, and group 2 the rest. */
const KEYS = [
  // Telegram, Mailchimp, Microsoft Entra and Terraform Cloud.
  /(?<=(?<!\d)(\d{7,11}))(\d:AA[\w-]{32,})/y,
  /(?<=\b([a-f\d]{32}))(-us\d{1,2})\b/y,
  /(?<=(?<![\w~.-])([\w~.-]{3}))(\dQ~[\w~.-]{31,34})(?![\w~-])/y,
  /(?<=\b([A-Za-z\d]{14}))(\.atlasv1\.[\w=-]{60,})/y,
  // Azure's connection strings, and the webhooks of Slack and Discord.
  /()(?:AccountKey|AccessKey)=([A-Za-z\d+/]{40,}=*)/y,
  /()hooks\.slack\.com\/(?:services|workflows|triggers)\/(T[\w/]{20,})/y,
  /()\/api\/webhooks\/\d{17,20}\/([\w-]{60,})/y,
];

/** Keys that a vendor marks in the middle, or that follow its fixed text. */
export function markedKey(): Detector {
  return {
    kind: 'Credential',
    cues: [
      '0:AA',
      '-us0',
      '0Q~',
      '.atlasv',
      'AccountKey=',
      'AccessKey=',
      'hooks.slack',
      '/api/webhooks/',
    ],
    read(text, at, report) {
      for (const key of KEYS) {
        key.lastIndex = at;
        const match = key.exec(text);
        if (!match) continue;
        report(key.lastIndex - match[1]!.length - match[2]!.length, key.lastIndex);
        return key.lastIndex;
      }
      return at;
    },
  };
}
