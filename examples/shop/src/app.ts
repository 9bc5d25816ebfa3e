import { SpanStatusCode, type Tracer } from '@opentelemetry/api';
import { attribute } from 'blackbar/opentelemetry';
import Fastify, { type FastifyBaseLogger, type FastifyInstance } from 'fastify';
import type { Pool } from 'pg';
import { Order } from './order.js';
import { isDuplicate, saveOrder } from './store.js';

export function buildApp(logger: FastifyBaseLogger, tracer: Tracer, pool: Pool): FastifyInstance {
  const app = Fastify({ loggerInstance: logger });

  // Fastify's own handler puts the URL into its message's text, where no rule can reach it.
  app.setNotFoundHandler((_, reply) => reply.code(404).send({ error: 'There is no such route.' }));

  app.post('/orders', async (request, reply) => {
    const parsed = Order.safeParse(request.body);
    if (!parsed.success) {
      request.log.warn({ issues: parsed.error.issues }, 'order refused');
      return reply.code(400).send({ issues: parsed.error.issues });
    }
    const order = parsed.data;
    const log = request.log.child({ customer: order.email });
    const span = tracer.startSpan('place order', {
      attributes: { 'user.email': attribute(order.email), 'order.cents': order.cents },
    });
    try {
      await saveOrder(pool, order);
      log.info({ order }, 'order placed');
      return await reply.code(201).send({ reference: order.reference });
    } catch (err) {
      span.recordException(err as Error);
      span.setStatus({ code: SpanStatusCode.ERROR });
      if (!isDuplicate(err)) throw err;
      log.warn({ err }, 'order by %s was placed before', order.email);
      return await reply.code(409).send({ error: 'This order was placed before.' });
    } finally {
      span.end();
    }
  });

  return app;
}
