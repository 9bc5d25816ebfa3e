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
  const signs = ['PolicyError', 'KeyProblem', 'BASE64_RUN', 'SHORT_NAME', 'NFC', 'HmacRedactor'];
  const signsIn = (code) => signs.filter((sign) => code.includes(sign));
  expect(signsIn(await browserBundle('engineFromPolicy'))).toEqual(signs);
  expect(signsIn(await browserBundle('RedactionEngine'))).toEqual([]);
});
