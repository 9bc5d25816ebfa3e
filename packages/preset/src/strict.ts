// What strict mode shows under the option `strict`. All of it is still searched. A path allows all
// that is below it, so none names an object that may hold a user's data.

const list = (text: string): string[] => text.trim().split(/\s+/);

const under = (holders: string, keys: string): string[] =>
  list(holders).flatMap((holder) => list(keys).map((key) => `${holder}.${key}`));

/** Only as plain values: a `message` may also be a queue's, and an `env` all of `process.env`. */
export const LOG_LINES = list(`
  level severity time timestamp msg message err error stack pid hostname service version env environment logger
  reqId requestId request_id correlationId traceId trace_id spanId span_id traceFlags trace_flags
  parentSpanId traceparent method route url path status statusCode status_code
  responseTime duration durationMs duration_ms elapsed elapsedMs latency latencyMs attempt retries`);

/** As pino-http, Fastify and Sentry have them. */
const HTTP_MESSAGES = [
  ...under('req request', 'id method url originalUrl route host hostname query_string'),
  ...under('res response', 'status statusCode status_code'),
  ...under(
    'req.headers request.headers res.headers',
    'host user-agent accept content-type content-length traceparent x-request-id',
  ),
];

const ERRORS = [
  ...under(
    `err error err.cause error.cause cause err.cause.cause error.cause.cause
     err.errors.* error.errors.* err.aggregateErrors.*`,
    `type name errorName message stack code errno syscall status statusCode exitCode signal
     constraint table column`,
  ),
  ...under('exception', 'type message stacktrace'),
];

/** OpenTelemetry's semantic conventions, old and new, which Sentry's spans share. */
const ATTRIBUTES = [
  ...under(
    'http',
    `method route url target query host scheme flavor status_code status_text user_agent
     request_content_length request_content_length_uncompressed response_content_length
     response_content_length_uncompressed request.method request.method_original request.size
     request.resend_count request.body.size response.status_code response.status_text
     response.size response.body.size`,
  ),
  ...under(
    'http.request.header',
    `host accept content-type content_type content-length content_length user-agent user_agent
     traceparent x-request-id x_request_id`,
  ),
  ...under('url', 'full path query scheme template domain port'),
  ...under('user_agent', 'original name version'),
  ...under('server', 'address port'),
  ...under('network', 'transport type protocol.name protocol.version local.address local.port'),
  ...under('net', 'transport host.name host.ip host.port peer.name peer.port'),
  'network.peer.port',
  ...under(
    'db',
    `system name namespace collection.name sql.table operation.name operation.batch.size statement
     query.text query.summary response.status_code response.returned_rows`,
  ),
  ...under('rpc', 'system service method grpc.status_code response.status_code'),
  ...under(
    'messaging',
    `system operation destination.name destination.partition.id consumer.group.name message.id
     batch.message_count kafka.offset`,
  ),
  ...under('graphql.operation', 'name type'),
  ...under(
    'gen_ai',
    `system provider.name operation.name request.model request.max_tokens response.model
     response.finish_reasons usage tool.name`,
  ),
  ...under('code', 'function file.path filepath line.number lineno namespace'),
  ...under('express fastify koa hook', 'name type'),
  ...under('otel', 'kind scope status_code'),
  'event.name',
];

const HOSTS = [
  ...under('service', 'name version namespace instance.id'),
  ...under('host', 'id name arch type'),
  ...under('os', 'type name version kernel_version'),
  // Sentry's streamed spans have the facts of its host as attributes.
  ...under('app', 'start_time memory free_memory'),
  ...under(
    'device',
    'archs boot_time memory_size free_memory processor_count processor_frequency cpu_description',
  ),
  ...under('process', 'pid runtime executable.name'),
  ...under('container', 'id name image.name'),
  ...under('cloud', 'provider platform region availability_zone'),
  ...under('faas', 'name version coldstart trigger invocation_id'),
  ...under('k8s.*', 'name uid'),
  ...under('deployment', 'environment'),
  ...under('telemetry', 'sdk distro'),
];

export const OPERATIONS: readonly string[] = [...HTTP_MESSAGES, ...ERRORS, ...ATTRIBUTES, ...HOSTS];
