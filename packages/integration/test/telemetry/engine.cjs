const { recommended } = require('blackbar');

const { MODE: mode, LOG_KEY: key } = process.env;

module.exports =
  mode === 'unprotected' ? undefined : recommended({ key, strict: mode === 'strict' }).build();
