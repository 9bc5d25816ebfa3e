import { codeAt, endOf, isAlphanumeric } from './chars.js';
import type { Detector } from './detector.js';

const ALNUM = '[A-Za-z\\d]';
const HEX = '[a-f\\d]';
const URL_SAFE = '[\\w-]';

/**
 * For each vendor: the prefixes, and a pattern for the rest. Vendors lengthen their keys, so most
 * lengths are a least. Publishable keys and account ids are no secrets, and are not here.
 */
function shapes(): Record<string, readonly [prefixes: string, rest: string]> {
  return {
    '1Password': ['ops_', 'eyJ[\\w+/=-]{40,}'],
    age: ['AGE-SECRET-KEY-', '1[A-Z\\d]{58}'],
    Alibaba: ['LTAI', `${ALNUM}{12,20}`],
    'Anthropic, OpenAI, OpenRouter, DeepSeek': [
      'sk-',
      `(?:ant|proj|svcacct|admin|None|or-v1|lf)-${URL_SAFE}{20,}|${ALNUM}{20,}`,
    ],
    Atlassian: ['ATATT ATCTT', '3[\\w=-]{40,}'],
    AWS: ['AKIA ASIA ABIA ACCA', '[A-Z\\d]{16}'],
    'AWS Bedrock': ['ABSK', '[A-Za-z\\d+/]{60,}=*'],
    Brevo: ['xkeysib- xsmtpsib-', `${URL_SAFE}{64,}`],
    Databricks: ['dapi', `${HEX}{32}(?:-\\d)?`],
    DigitalOcean: ['dop_v doo_v dor_v', `1_${HEX}{64}`],
    Docker: ['dckr_', `[po]at_${URL_SAFE}{20,}`],
    Doppler: ['dp.', `(?:pt|st|sa|ct)\\.(?:[\\w-]{1,40}\\.)?${ALNUM}{40,}`],
    Figma: ['figd_', `${URL_SAFE}{30,}`],
    GitHub: ['ghp_ gho_ ghu_ ghs_ ghr_', `${ALNUM}{30,}`],
    'GitHub, fine-grained': ['github_pat_', '\\w{30,}'],
    GitLab: [
      'glpat- gldt- glrt- glptt- glcbt- gloas- glagent- glsoat- glft- glimt-',
      `${URL_SAFE}{20,}(?:\\.[a-z\\d]{2}\\.[a-z\\d]{9}|\\.[a-z\\d]{9})?`,
    ],
    Google: ['AIza', `${URL_SAFE}{35,}`],
    'Google OAuth': ['GOCSPX- ya29.', `(?:[a-z]\\.)?${URL_SAFE}{20,}`],
    Grafana: ['glsa_ glc_', '[\\w+/]{32,}=*'],
    Groq: ['gsk_', `${ALNUM}{40,}`],
    'HashiCorp Vault': ['hvs. hvb. hvr.', `${URL_SAFE}{24,}`],
    Heroku: ['HRKU-', `${URL_SAFE}{36,}`],
    'Hugging Face': ['hf_', `${ALNUM}{34,}`],
    LangSmith: ['lsv2_', '(?:pt|sk)_\\w{32,}'],
    Linear: ['lin_api_ lin_oauth_', `${ALNUM}{32,}`],
    Mailgun: ['key-', `(?<![\\w:.-]key-)${HEX}{32}`],
    Mapbox: ['sk.', 'eyJ[\\w-]{20,400}\\.[\\w-]{20,}'],
    Meta: ['EAA', `(?<![+/]EAA)[B-Z]${ALNUM}{90,400}(?![+/=])`],
    Netlify: ['nfp_', `${ALNUM}{36,}`],
    'New Relic': ['NRAK- NRII-', `${URL_SAFE}{27,}`],
    Notion: ['ntn_ secret_', `${ALNUM}{43,}`],
    npm: ['npm_', `${ALNUM}{36,}`],
    Perplexity: ['pplx-', `${ALNUM}{40,}`],
    PlanetScale: ['pscale_', `(?:tkn|pw|oauth)_${URL_SAFE}{32,}`],
    Postman: ['PMAK-', `${HEX}{24}-${HEX}{34}`],
    Pulumi: ['pul-', `${HEX}{40}`],
    PyPI: ['pypi-', `AgE${URL_SAFE}{50,}`],
    Replicate: ['r8_', `${ALNUM}{37,}`],
    RubyGems: ['rubygems_', `${HEX}{48}`],
    SendGrid: ['SG.', `${URL_SAFE}{16,32}\\.${URL_SAFE}{32,}`],
    Sentry: ['sntrys_ sntryu_', '[\\w+/=]{40,}'],
    Shopify: ['shpat_ shpca_ shppa_ shpss_', `${ALNUM}{32,}`],
    Slack: ['xoxa- xoxb- xoxc- xoxe- xoxp- xoxr- xoxs- xapp-', `\\d${URL_SAFE}{9,}`],
    Square: ['sq0atp- sq0csp-', `${URL_SAFE}{22,}`],
    'Stripe, Clerk': ['sk_ rk_', `(?:live|test|prod)_${ALNUM}{10,}`],
    'Stripe webhooks': ['whsec_', '[A-Za-z\\d+/]{24,}=*'],
    Supabase: ['sbp_ sb_secret_', `${URL_SAFE}{30,}`],
    Tailscale: ['tskey-', `[a-z]{3,10}-${URL_SAFE}{20,}`],
    Twilio: ['SK', `${HEX}{32}`],
    xAI: ['xai-', `${ALNUM}{60,}`],
  };
}

/** Keys that start with their vendor's prefix. */
export function apiKey(): Detector {
  const all = Object.values(shapes());
  const branches = all.map(
    ([prefixes, rest]) => `(?:${prefixes.replaceAll('.', '\\.').replaceAll(' ', '|')})(?:${rest})`,
  );
  const key = new RegExp(`(?:${branches.join('|')})(?!${ALNUM})`, 'y');
  return {
    kind: 'Credential',
    cues: all.flatMap(([prefixes]) => prefixes.split(' ')),
    read(text, at, report) {
      if (isAlphanumeric(codeAt(text, at - 1))) return at;
      const end = endOf(key, text, at);
      if (end >= 0) report(at, end);
      return end;
    },
  };
}
