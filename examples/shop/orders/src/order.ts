import { Address, Card, Email, Name } from '@shop/privacy';
import { classify } from 'blackbar/zod';
import { z } from 'zod';

/** Personal data is wrapped here, at the door. */
export const Order = z.object({
  reference: z.uuid(),
  email: classify(z.email(), Email),
  name: classify(z.string().min(1), Name),
  address: classify(z.string().min(1), Address),
  card: classify(z.string().regex(/^\d{13,19}$/), Card),
  cents: z.int32().positive(),
  // Not wrapped: this service's policy has a path for it.
  wishes: z.string().optional(),
});

export type Order = z.infer<typeof Order>;
