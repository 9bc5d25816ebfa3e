// pino writes straight to the descriptor, so only this thread's own preload can redact its line.
const pino = require('pino');

const log = pino({ base: null, timestamp: false }, pino.destination({ dest: 1, sync: true }));
log.info({ userId: 'jane@example.com' }, process.argv.at(-1));
