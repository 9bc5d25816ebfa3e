import http from 'node:http';
import pino from 'pino';
import winston from 'winston';
import run from './outlets.cjs';

await run({ http, pino, winston });
