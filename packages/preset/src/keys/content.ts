// What a user wrote or stored, where it is sent to a language model, a database or a validator.
import type { KeyRow } from '../rows/row.js';

const content = { kind: 'UserContent', is: 'fallback' } as const;
const outranks = true;

const STATEMENT =
  /^[\s(]*(?:(?:\/\*|--)|(?:select|insert|update|delete|with|merge|replace|call|exec|execute|values)\s)/i;
const ROLE = /^(?:user|assistant|system|developer|tool|model)$/;
const TOOL_PART = /^(?:tool[-_](?:use|call|result)|function_call(?:_output)?|mcp_call)$/;

/** Jobs and tools have a `name` and `args` too. These are the commands of Redis that take a user's data. */
const REDIS_COMMAND = new RegExp(
  `^(?:${[
    '[mh]?(?:get|set)(?:ex|nx|del|set|range|bit|all)?|psetex|hm(?:get|set)|append|del|unlink|exists',
    'h?(?:incr|decr)(?:by|byfloat)?|p?expire(?:at)?|p?ttl|rename(?:nx)?|restore|[hsz]?scan',
    'h(?:del|exists|keys|vals|len)|b?[lr](?:push|pop|move)x?|l(?:insert|set|rem|range|pos|trim|len)',
    's(?:add|rem|m?ismember|members|move|card|pop)|z(?:add|rem|incrby|m?score|card|count)',
    'z(?:rev|rem)?ran(?:k|ge)\\w*|x(?:add|read|readgroup|range|ack)|pfadd|geo(?:add|search|pos)',
    's?publish|eval(?:sha)?(?:_ro)?|fcall|(?:json|ft|bf|ts)\\.\\w+',
  ].join('|')})$`,
  'i',
);

const MODELS: readonly KeyRow[] = [
  // OAuth's `prompt` is one word.
  {
    words: 'prompt',
    kind: 'UserContent',
    isField: true,
    value: ['several words'],
    takes: [{ prompt: '«Who am I?»' }],
    leaves: [{ prompt: 'consent' }],
  },
  {
    words: 'email body, sms body, user input',
    kind: 'UserContent',
    value: ['set'],
    inText: ['no handle'],
    outranks,
    takes: [{ smsBody: '«Hi»' }],
  },
  {
    words: 'content',
    ...content,
    sibling: ['role', ROLE],
    value: ['set'],
    takes: [{ role: 'user', content: '«Hi»' }],
  },
  {
    words: 'parts, reasoning, refusal',
    ...content,
    sibling: ['role', ROLE],
    value: ['set'],
    takes: [{ role: 'model', parts: [{ text: '«Hi»' }] }],
  },
  {
    words: 'system, instructions, input, completion, response, output text',
    ...content,
    key: /^(?:[a-z]+|output_text)$/,
    beside: 'model',
    value: ['sentences or blocks'],
    takes: [
      { model: 'm', system: '«You help Jane.»' },
      { model: 'm', input: ['«Zelda»'] },
    ],
  },
  {
    words: 'text, delta, thinking, partial json, arguments',
    ...content,
    key: /^[a-z_]+$/,
    sibling: [
      'type',
      /^(?:(?:in|out)put_text|(?:text|thinking|input_json)_delta|response\..*\.(?:delta|done))$/,
    ],
    value: ['text'],
    takes: [
      { type: 'output_text', text: '«Hi»' },
      { type: 'response.output_text.delta', delta: '«Hi»' },
      { type: 'input_json_delta', partial_json: '«{"q»' },
    ],
  },
  {
    words: 'text',
    ...content,
    key: /^text$/,
    beside: 'finish_reason',
    value: ['set'],
    takes: [{ text: '«Hi»', finish_reason: 'stop' }],
  },
  {
    // LangChain's messages.
    words: 'content',
    ...content,
    key: /^content$/,
    sibling: ['type', /^(?:human|ai)$/],
    value: ['set'],
    takes: [{ type: 'human', content: '«Hi»' }],
  },
  { words: 'contents, system instruction', opens: 'turn', value: ['nested'] },
  {
    words: 'parts',
    ...content,
    within: ['turn'],
    value: ['list'],
    takes: [{ contents: [{ parts: [{ text: '«Hi»' }] }] }],
  },
  {
    words: 'body',
    ...content,
    key: /^body$/i,
    beside: 'MessageSid, SmsSid, num_segments',
    value: ['text', 'set'],
    takes: [{ Body: '«Hi»', MessageSid: '' }],
  },
  {
    words: 'function, function call, function response, delta, tool call, tool calls',
    opens: 'tool',
    value: ['nested'],
  },
  {
    words: 'arguments, args, response, content',
    ...content,
    key: /^[a-z]+$/,
    within: ['tool'],
    isCommon: true,
    value: ['set'],
    takes: [{ function: { name: 'lookup', arguments: '«{"q":"Zelda"}»' } }],
  },
  {
    words: 'input, arguments, args, output, result, content',
    ...content,
    key: /^[a-z]+$/,
    sibling: ['type', TOOL_PART],
    value: ['set'],
    takes: [{ type: 'tool_use', name: 'lookup', input: { q: '«Zelda»' } }],
  },
  {
    words: 'input, args, output, result',
    ...content,
    key: /^[a-z]+$/,
    beside: 'toolCallId, toolName',
    value: ['set'],
    takes: [{ toolName: 'lookup', output: '«lithium»' }],
  },
  {
    words: 'type',
    is: 'description',
    within: ['UserContent'],
    key: /^type$/,
    value: [
      /^(?:(?:(?:in|out)put_)?(?:text|image|file|audio)(?:_url)?|json|thinking|reasoning|tool[-_](?:use|call|result))$/,
    ],
    leaves: [{ role: 'user', content: [{ type: 'text' }] }],
  },
  {
    words: 'name, id, tool name, tool call id, tool use id',
    is: 'description',
    within: ['UserContent'],
    sibling: ['type', TOOL_PART],
    leaves: [{ role: 'assistant', content: [{ type: 'tool-call', toolName: 'lookup' }] }],
  },
  {
    words: `ai prompt, ai completion, ai input messages, ai output messages, ai request messages, ai prompt messages,
      ai system instructions, ai response text, ai response object, ai response tool calls, ai embeddings input,
      ai retrieval query text, ai retrieval documents, ai tool call arguments, ai tool call args, ai tool call result,
      ai tool input, ai tool output`,
    ...content,
    outranks,
    takes: [{ 'gen_ai.prompt': '«Hi»' }],
  },
  {
    words: 'content, arguments',
    ...content,
    key: /^(?:gen_ai|llm)\./,
    takes: [{ 'gen_ai.prompt.0.content': '«Hi»' }],
  },
  {
    words: 'input value, output value, entity input, entity output',
    ...content,
    key: /^(?:(?:in|out)put\.value|traceloop\..*)$/,
    takes: [{ 'input.value': '«Hi»' }],
  },
];

const DATABASES: readonly KeyRow[] = [
  {
    words: 'db query parameter, db operation parameter',
    ...content,
    is: 'prefix',
    outranks,
    takes: [{ 'db.query.parameter.0': '«Zelda»' }],
  },
  {
    words: 'db postgresql values',
    ...content,
    outranks,
    takes: [{ 'db.postgresql.values': ['«Zelda»'] }],
  },
  {
    // TypeORM, Drizzle, Prisma and postgres.js have `query`; Sequelize, Knex and mysql2 `sql`; pg `text`.
    words: 'parameters, params, bindings, values, args, bind, binds, replacements',
    ...content,
    sibling: ['query, sql, text, statement', STATEMENT],
    takes: [{ sql: 'select ?', bindings: ['«Zelda»'] }],
    leaves: [{ query: 'shoes', params: { page: '2' } }],
  },
  {
    // mysql2 and Sequelize write values into the statement that their errors hold.
    words: 'sql',
    ...content,
    beside: 'sqlState, severity, errno, original',
    value: [/'/],
    parts: 'SQL literals',
    takes: [{ errno: 1062, sql: "select 1 where a = '«Zelda»'" }],
  },
  {
    // PostgreSQL's, in no form that a known place reads. That of a deadlock names only processes and locks.
    words: 'detail',
    ...content,
    sibling: ['code', /^(?!40)[\dA-Z]{5}$/],
    value: ['beside a severity', /^(?!Key \(|Failing row contains \()/],
    takes: [{ severity: 'ERROR', code: '22P02', detail: '«Token "Zelda" is invalid.»' }],
  },
  {
    // Sequelize repeats the values in an error's `fields`, and in each item of its `errors`.
    words: 'fields',
    ...content,
    beside: 'original',
    value: ['no list', 'beside a statement'],
    takes: [{ original: {}, sql: '', fields: { a: '«Zelda»' } }],
  },
  {
    words: 'value, instance',
    ...content,
    key: /^[a-z]+$/,
    beside: 'validatorKey',
    takes: [{ validatorKey: 'len', value: '«Zelda»' }],
  },
  {
    words: 'criteria',
    ...content,
    beside: 'entityClass',
    takes: [{ entityClass: 'Invite', criteria: { code: '«K7Q2»' } }],
  },
  {
    words: 'key value',
    ...content,
    sibling: ['code', /^11000$/],
    outranks,
    takes: [{ code: 11000, keyValue: { a: '«Zelda»' } }],
  },
  {
    words: 'args',
    ...content,
    sibling: ['name', REDIS_COMMAND],
    value: ['list'],
    takes: [{ name: 'set', args: ['«Zelda»'] }],
    leaves: [{ name: 'git', args: ['pull'] }],
  },
  {
    words: 'args',
    kind: 'Credential',
    sibling: ['name', /^(?:auth|hello|migrate|acl)$/i],
    value: ['list'],
    takes: [{ name: 'auth', args: ['«x1»'] }],
  },
  {
    words: 'db query text, db statement',
    ...content,
    sibling: ['db.system.name, db.system', /^(?:redis|valkey|memcached)$/],
    parts: 'arguments',
    takes: [{ 'db.system': 'redis', 'db.statement': 'set «sess:1» [1 other arguments]' }],
  },
];

const VALIDATORS: readonly KeyRow[] = [
  {
    words: 'input',
    ...content,
    key: /^input$/,
    value: ['in an issue'],
    takes: [{ path: [], message: 'Too long', input: '«Zelda»' }],
  },
  {
    words: 'data',
    ...content,
    key: /^data$/,
    beside: 'instancePath',
    takes: [{ instancePath: '/a', data: '«Zelda»' }],
  },
];

export const CONTENT_KEYS: readonly KeyRow[] = [...MODELS, ...DATABASES, ...VALIDATORS];
