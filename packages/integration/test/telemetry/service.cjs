// An Express service that wraps little, and otherwise takes no care. Telemetry has been started.
const { classified, Declassifiable, Standard } = require('blackbar');
const { trackValues } = require('blackbar/node');
const express = require('express');
const pg = require('pg');

class PersonName extends Declassifiable {}
classified(Standard.PersonName)(PersonName);

/** Serves until the parent process disconnects, and then calls `stop`. */
module.exports = function serve({ log, report, stop, wrapsPassword = false }) {
  const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL, max: 1 });
  const app = express();
  app.use(express.json());
  app.use((_req, _res, next) => trackValues(next));

  app.get('/users/:email', async (req, res) => {
    log({ query: req.query, headers: req.headers }, `looking up ${req.params.email}`);
    const query = new URLSearchParams({ email: req.params.email, api_key: req.query.token });
    const answer = await fetch(`${process.env.UPSTREAM_URL}/credit?${query}`);
    res.status(answer.status).send(await answer.text());
  });

  app.post('/login', (req) => {
    if (wrapsPassword) Standard.Credential.classify(req.body.password);
    log({ body: req.body }, 'signing in');
    throw new Error(`${req.body.password} is too weak for ${req.body.email}`);
  });

  // PostgreSQL quotes a parameter that has the wrong type, and so does the error that wraps its own.
  app.put('/people/:name', async (req) => {
    const name = new PersonName(req.params.name);
    await pool.query('select $1::int', [name.declassify()]).catch((cause) => {
      throw new Error(`could not greet ${name.declassify()}`, { cause });
    });
  });

  app.use((error, _req, res, next) => {
    if (res.headersSent) return next(error);
    report(error);
    res.status(500).end();
  });

  const server = app.listen(0, '127.0.0.1', () => process.send(server.address().port));
  process.on('disconnect', () => server.close(() => pool.end().then(stop)));
};
