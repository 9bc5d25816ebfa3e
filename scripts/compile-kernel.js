// Compiles the XXH3 kernel and writes it, as base64, into the module named by the argument.
import { writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';

let binary;
const { error, stderr } = await asc.main(
  [
    'packages/hash/assembly/xxh3.ts',
    ...'-O3 --runtime stub --enable simd --noAssert --importMemory --outFile kernel'.split(' '),
  ],
  { writeFile: (_name, contents) => void (binary = contents) },
);
if (error) throw new Error(`The XXH3 kernel did not compile:\n${stderr}`);

const base64 = Buffer.from(binary).toString('base64');
writeFileSync(process.argv[2], `export const KERNEL_BASE64: string = '${base64}';\n`);
