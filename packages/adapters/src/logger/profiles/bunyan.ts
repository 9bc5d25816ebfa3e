import { isObject } from '@blackbar/classify';
import { hasMethods } from '../../shared/methods.js';
import { isLevel } from '../levels.js';
import { has, type LoggerProfile } from './profile.js';

/** bunyan, and the many loggers that follow it. */
export const bunyan: LoggerProfile = {
  // nestjs-pino has `assign` in place of `child`.
  matches: (logger) => has(logger, 'child') || has(logger, 'assign'),
  traits: { takesFieldsFirst: true },
  conventions: {
    settingsAmongFields: {
      level: (value) =>
        typeof value === 'string'
          ? isLevel(value.toLowerCase())
          : typeof value === 'number' && value <= 100,
      stream: (value) => hasMethods(value, 'write'),
      streams: (value) => Array.isArray(value) && value.every((each) => each?.stream ?? each?.path),
      serializers: (value) => isObject(value) && hasMethods(value, ...Object.keys(value)),
    },
    fieldSettings: ['fields'],
    // bunyan's own tools need these three.
    heldFields: [{ at: 'fields', except: ['name', 'hostname', 'pid'] }],
  },
};
