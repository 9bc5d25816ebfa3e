// Writes to every outlet, from inside a request, a worker and a child, and then crashes.
const { spawnSync } = require('node:child_process');
const { once } = require('node:events');
const { readFileSync } = require('node:fs');
const { Worker } = require('node:worker_threads');

const EMAIL = 'jane@example.com';
const PASSWORD = 'wq7Zk2pL';
const traceparent = '00-4bf92f3577b34da6a3ce929d0e0e4736-00f067aa0ba902b7-01';

module.exports = async function run({ http, pino, winston }) {
  const bare = { base: null, timestamp: false };
  const log = pino(bare, pino.destination({ dest: 1, sync: true }));
  const file = `pino-${process.pid}.log`;
  const toFile = pino(bare, pino.destination({ dest: file, sync: true }));
  const other = winston.createLogger({ transports: [new winston.transports.Console()] });

  const server = http.createServer(async (_, response) => {
    log.info({ email: EMAIL, password: PASSWORD });
    toFile.info({ email: EMAIL });
    await null;
    other.info(`winston ${PASSWORD}`, { email: EMAIL });
    console.log('console', { email: EMAIL }, PASSWORD);
    process.stdout.write(`stdout ${EMAIL} ${process.env.SMTP_PASSWORD}\n`);
    process.stderr.write(`stderr ${EMAIL}\n`);
    response.end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const answer = await fetch(`http://127.0.0.1:${server.address().port}/`, {
    headers: { traceparent, connection: 'close' },
  });
  await answer.arrayBuffer();
  await once(server.close(), 'close');

  const job = require.resolve('./job.cjs');
  await once(new Worker(job, { argv: ['worker'] }), 'exit');
  await once(
    new Worker(`require(${JSON.stringify(job)})`, { argv: ['source'], eval: true }),
    'exit',
  );
  spawnSync(process.execPath, [job, 'child'], { stdio: 'inherit' });
  // Past the protected stream, so that only the logger can have redacted it.
  require('node:fs').writeSync(1, `file ${readFileSync(file)}`);
  setImmediate(() => {
    throw new Error(`crash ${EMAIL}`);
  });
};
