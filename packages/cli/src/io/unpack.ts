import { createGunzip } from 'node:zlib';

type Chunks = AsyncIterable<Buffer>;

/** The input cannot be read further. The message follows its name. */
export class UnreadableInput extends Error {}

/** By their first bytes, in hex. */
const OTHER_PACKERS = { '28b52ffd': 'zstd', '425a68': 'bzip2', fd377a58: 'xz', '504b0304': 'zip' };

/** The same bytes, with enough in the first chunk to tell their kind, or else a whole short line. */
async function* withHead(chunks: Chunks): AsyncGenerator<Buffer> {
  let head: Buffer | undefined = Buffer.alloc(0);
  for await (const chunk of chunks) {
    if (head === undefined) {
      yield chunk;
      continue;
    }
    head = Buffer.concat([head, chunk]);
    const isShortLine = head.length > 1 && head.at(-1) === 0x0a && head[0]! < 0x80;
    if (head.length < 4 && !isShortLine) continue;
    yield head;
    head = undefined;
  }
  if (head?.length) yield head;
}

/** A pipeline would read ahead, and at an error drop what it has unpacked but not handed on. */
async function* gunzip(chunks: Chunks): AsyncGenerator<Buffer> {
  const stream = createGunzip({ chunkSize: 64 * 1024 });
  let wake = (): void => {};
  for (const event of ['readable', 'end', 'error']) stream.on(event, () => wake());

  async function* drain(isDone: () => boolean): AsyncGenerator<Buffer> {
    for (;;) {
      const chunk = stream.read() as Buffer | null;
      if (chunk !== null) yield chunk;
      else if (stream.errored) throw new UnreadableInput('is damaged or cut short, as gzip data.');
      else if (isDone()) return;
      else await new Promise<void>((resolve) => (wake = resolve));
    }
  }

  let isPadding = false;
  try {
    for await (const chunk of chunks) {
      const before = stream.bytesWritten;
      if (!isPadding) {
        let isTaken = false;
        stream.write(chunk, () => ((isTaken = true), wake()));
        yield* drain(() => isTaken);
      }
      // zlib stops at zeros after the data, and would skip whatever follows them in silence.
      const rest = chunk.subarray(stream.bytesWritten - before);
      isPadding ||= rest.length > 0;
      if (rest.some((byte) => byte !== 0))
        throw new UnreadableInput('has other data after its gzip data.');
    }
    if (isPadding) return;
    stream.end();
    yield* drain(() => stream.readableEnded);
  } finally {
    stream.destroy();
  }
}

/** An input's bytes, out of gzip if they are in it. The first chunk tells their encoding. */
export async function* unpack(chunks: Chunks): AsyncGenerator<Buffer> {
  const source = withHead(chunks);
  try {
    const first = await source.next();
    if (first.done) return;
    const magic = first.value.toString('hex', 0, 4);
    const [, packer] = Object.entries(OTHER_PACKERS).find(([hex]) => magic.startsWith(hex)) ?? [];
    if (packer) throw new UnreadableInput(`is packed with ${packer}. Unpack it and pipe it in.`);

    const all = (async function* () {
      yield first.value;
      yield* source;
    })();
    yield* magic.startsWith('1f8b') ? withHead(gunzip(all)) : all;
  } finally {
    await source.return(undefined);
  }
}
