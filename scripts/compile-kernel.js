// Compiles the kernel that the first argument names, and writes it as base64 into the module that the second does.
import { writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';

const [name, output] = process.argv.slice(2);
// A kernel's constants go between the key and the input. XXH3, whose key fills that room, has none.
const flags = '-O3 --runtime stub --enable simd --noAssert --importMemory --memoryBase 128';

let binary;
const { error, stderr } = await asc.main(
  [`packages/hash/assembly/${name}.ts`, ...flags.split(' '), '--outFile', 'kernel'],
  { writeFile: (_name, contents) => void (binary = contents) },
);
if (error) throw new Error(`The ${name} kernel did not compile:\n${stderr}`);

const base64 = Buffer.from(binary).toString('base64');
writeFileSync(output, `export const KERNEL_BASE64: string = '${base64}';\n`);
