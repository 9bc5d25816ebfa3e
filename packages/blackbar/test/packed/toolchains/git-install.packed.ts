import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import manifest from '../../../../../package.json';
import expected from '../../fixtures/report.json';
import { Project, root } from '../project.js';

const project = new Project();
afterAll(() => project.remove());

test('an install of the last commit, from a git URL, builds a working package', () => {
  project.install({ blackbar: `git+file://${root}`, typescript: '5.9.3', '@types/node': '20' });
  project.copy(join(import.meta.dirname, '../../fixtures'));
  project.write(
    'main.ts',
    `import * as program from './decorated.js';
     import { report } from './report.js';
     console.log(JSON.stringify(report(program)));`,
  );
  for (const type of ['module', 'commonjs']) {
    project.write('package.json', { type });
    project.run(
      'node_modules/.bin/tsc',
      'main.ts',
      '--strict',
      '--target',
      'es2022',
      '--module',
      'nodenext',
    );
    expect(JSON.parse(project.run(process.execPath, 'main.js'))).toEqual(expected);
  }
  expect(project.run('node_modules/.bin/blackbar', '--version').trim()).toBe(manifest.version);
});
