import { trace } from '@opentelemetry/api';
import { Email } from '@shop/privacy';
import { trackValues } from 'blackbar/node';
import { attribute } from 'blackbar/opentelemetry';
import type { FastifyInstance } from 'fastify';
import type { Pool } from 'pg';
import { checkDelivery } from './courier.js';
import { Order } from './order.js';
import { sendReceipt } from './receipts.js';
import { countOrders, isDuplicate, saveOrder } from './store.js';

export function addRoutes(app: FastifyInstance, pool: Pool): void {
  // What a request wraps is recognised wherever a driver or another service quotes it.
  app.addHook('onRequest', (_request, _reply, done) => trackValues(done));

  app.post('/orders', async (request, reply) => {
    const parsed = Order.safeParse(request.body);
    if (!parsed.success) {
      request.log.warn({ issues: parsed.error.issues }, 'order refused');
      return reply.code(400).send({ issues: parsed.error.issues });
    }
    const order = parsed.data;
    const log = request.log.child({ customer: order.email });
    trace.getActiveSpan()?.setAttribute('user.email', attribute(order.email));
    try {
      await checkDelivery(order);
      await saveOrder(pool, order);
    } catch (err) {
      if (!isDuplicate(err)) throw err;
      log.warn({ err }, 'order by %s was placed before', order.email);
      return reply.code(409).send({ error: 'This order was placed before.' });
    }
    log.info({ order }, 'order placed');
    await sendReceipt(order);
    return reply.code(201).send({ reference: order.reference });
  });

  app.get<{ Params: { email: string } }>('/customers/:email/orders', async ({ params }) => ({
    count: await countOrders(pool, new Email(params.email)),
  }));
}
