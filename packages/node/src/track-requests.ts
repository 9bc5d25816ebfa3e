import { subscribe } from 'node:diagnostics_channel';
import type { EventEmitter } from 'node:events';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { defineHidden } from '@blackbar/classify';
import { Scope, storage } from './scope.js';

/** The events of a request come from its connection, which is outside its scope. */
function bind(emitter: EventEmitter, scope: Scope): void {
  const { emit } = emitter;
  const scopes = storage();
  defineHidden(emitter, 'emit', function (this: EventEmitter, ...args: Parameters<typeof emit>) {
    if (scopes.getStore() === scope || this.listenerCount(args[0]) === 0)
      return emit.apply(this, args);
    return scopes.run(scope, () => emit.apply(this, args));
  });
}

/** Makes each request to a `node:http` server a scope, in which the rules' own finds are remembered too. */
export function trackRequests(): void {
  subscribe('http.server.request.start', (message) => {
    const { request, response } = message as { request: IncomingMessage; response: ServerResponse };
    // It has no outer scope: the one at hand is that of the connection's last request.
    const scope = new Scope(undefined, new Map());
    storage().enterWith(scope);
    bind(request, scope);
    bind(response, scope);
    response.on('close', () => {
      // A handler goes on after its client has left. Its scope then goes with the connection.
      if (response.writableEnded) setImmediate(() => scope.close());
    });
  });
}
