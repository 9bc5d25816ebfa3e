import { build } from 'esbuild';
import { expect, test } from 'vitest';

async function browserBundle(names) {
  const { outputFiles } = await build({
    stdin: { contents: `export { ${names} } from 'blackbar';`, resolveDir: import.meta.dirname },
    bundle: true,
    format: 'esm',
    platform: 'browser',
    write: false,
  });
  return outputFiles[0].text;
}

test('policies run in a browser, and cost nothing to a bundle that uses none', async () => {
  const signs = ['PolicyError', 'KeyProblem', 'SHORT_NAME', 'NFC', 'HmacRedactor'];
  const signsIn = (code) => signs.filter((sign) => code.includes(sign));
  expect(signsIn(await browserBundle('engineFromPolicy'))).toEqual(signs);
  expect(signsIn(await browserBundle('RedactionEngine'))).toEqual([]);
});

test('a library that only classifies bundles no engine', async () => {
  const code = await browserBundle('taxonomy, classified, Declassifiable');
  expect(code).toContain('CLASSIFIED');
  expect(code).not.toContain('classifyPath');
});

test.each(['HmacRedactor', 'MaskRedactor', 'SimpleRedactor', 'Xxh3Redactor', 'Xxh64Redactor'])(
  'a bundle with %s holds no other redactor',
  async (name) => {
    const code = await browserBundle(`RedactionEngine, ${name}`);
    expect(code.match(/\w+Redactor(?= = class)/g)).toEqual([name]);
  },
);

test('a bundle that imports no preset holds no detector and no key name', async () => {
  const signs = ['PRIVATE KEY', 'Failing row', 'recovery phrase'];
  const signsIn = async (names) => {
    const code = await browserBundle(names);
    return signs.filter((sign) => code.includes(sign));
  };
  expect(await signsIn('recommended')).toEqual(signs);
  expect(await signsIn('RedactionEngine, HmacRedactor, Standard')).toEqual([]);
  expect(await browserBundle('Standard')).not.toContain('classifyPath');
  expect(await browserBundle('RedactionEngine')).not.toContain('SpecialCategory');
});
