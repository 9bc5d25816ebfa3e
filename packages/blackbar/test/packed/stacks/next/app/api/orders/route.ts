import { engine } from '../../../lib/engine';
import { customer } from '../../../lib/privacy';

export function GET() {
  const { email } = customer();
  console.log('route', email, engine().stringify({ email }));
  return Response.json({ email });
}

export function POST() {
  return Response.json(customer());
}
