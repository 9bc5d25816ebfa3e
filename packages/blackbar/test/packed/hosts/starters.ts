// Each starter runs suite.js on one host, and gives its result and all that its console showed.
import { accessSync, constants, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { inspect } from 'node:util';
import { buildSync } from 'esbuild';

const REPORT = "console.log('RESULT ' + encodeURIComponent(JSON.stringify(await runSuite())));";
const IMPORT = "import { runSuite } from './suite.js';";

function split(output) {
  const [line, json] = /RESULT (\S+)/.exec(output) ?? [];
  if (line === undefined) throw new Error(`The suite gave no result:\n${output}`);
  return { seen: JSON.parse(decodeURIComponent(json)), printed: output.replaceAll(line, '') };
}

function bundle(project, contents) {
  const stdin = { contents, resolveDir: project.folder };
  return buildSync({ stdin, bundle: true, format: 'esm', platform: 'browser', write: false })
    .outputFiles[0].text;
}

/** For a host that reads the installed package as it is. */
function runMain(project, program, args) {
  project.write('main.js', IMPORT + REPORT);
  return split(project.run(program, ...args, 'main.js'));
}

/** With no version, the Node that runs the tests. */
export function node(version, ...args) {
  return (project) => runMain(project, version ? project.node(version) : process.execPath, args);
}

export function command(program, ...args) {
  return (project) => runMain(project, project.path('node_modules', program), args);
}

export function workerd(...flags) {
  return (project) => {
    project.write(
      'worker.js',
      bundle(project, `${IMPORT} export default { async test() { ${REPORT} } };`),
    );
    project.write(
      'worker.capnp',
      `using Workerd = import "/workerd/workerd.capnp";
       const config :Workerd.Config = (services = [(name = "suite", worker = (
         modules = [(name = "worker.js", esModule = embed "worker.js")],
         compatibilityDate = "2025-09-01", compatibilityFlags = ${JSON.stringify(flags)}))]);`,
    );
    return split(
      project.run(project.path('node_modules/workerd/bin/workerd'), 'test', 'worker.capnp'),
    );
  };
}

function findChromium() {
  const names = ['chromium', 'chromium-browser', 'google-chrome'];
  const onPath = process.env.PATH.split(delimiter).flatMap((folder) =>
    names.map((name) => join(folder, name)),
  );
  for (const path of process.env.CHROMIUM ? [process.env.CHROMIUM] : onPath) {
    try {
      accessSync(path, constants.X_OK);
      return path;
    } catch {
      continue;
    }
  }
  throw new Error('Chromium was not found. Install it, or set CHROMIUM to its path.');
}

export function chromium(headers) {
  return async (project) => {
    project.write('page.js', bundle(project, IMPORT + REPORT));
    const browser = await createRequire(project.path('main.js'))('playwright-core').chromium.launch(
      {
        executablePath: findChromium(),
        args: [
          '--disable-background-networking',
          '--disable-component-update',
          '--disable-sync',
          '--disable-quic',
          '--no-first-run',
        ],
      },
    );
    const server = createServer(({ url }, response) => {
      const isScript = url === '/page.js';
      response.writeHead(200, {
        ...headers,
        'content-type': `text/${isScript ? 'javascript' : 'html'}; charset=utf-8`,
      });
      response.end(
        isScript
          ? readFileSync(project.path('page.js'))
          : '<script type="module" src="/page.js"></script>',
      );
    }).listen(0, '127.0.0.1');
    try {
      await once(server, 'listening');
      const page = await browser.newPage();
      const messages = [];
      const done = new Promise((resolve, reject) => {
        page.on('pageerror', reject);
        page.on('console', (message) => {
          messages.push(message);
          if (message.text().startsWith('RESULT')) resolve();
        });
      });
      await Promise.all([done, page.goto(`http://127.0.0.1:${server.address().port}/`)]);
      // The one-line preview, and what a user sees on opening each object.
      const opened = (message) => Promise.all(message.args().map((arg) => arg.jsonValue()));
      const lines = messages.map(
        async (message) => `${message.text()} ${inspect(await opened(message), { depth: null })}`,
      );
      return split((await Promise.all(lines)).join('\n'));
    } finally {
      await browser.close();
      server.close();
    }
  };
}
