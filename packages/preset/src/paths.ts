// What only its whole path gives a meaning.
import type { StandardKind } from './standard.js';

/** A user as Sentry, OpenTelemetry and Passport have one. */
export const USER_PATHS: readonly (readonly [string, StandardKind])[] = [
  ['user.id', 'UserId'],
  ['user.name', 'PersonName'],
  ['user.geo.*', 'Location'],
  ['req.user.id', 'UserId'],
  ['req.user.name', 'PersonName'],
];

/** A public address here names a machine. */
export const SERVER_PATHS: readonly string[] = [
  'server.address',
  'network.local.address',
  'net.host.ip',
  'host.ip',
];
