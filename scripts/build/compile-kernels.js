// Compiles each kernel that an argument names, and writes it as base64 into a module beside its hash.
// One process does them all, as loading the compiler takes longer than running it.
import { writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';

// A kernel's constants go between the key and the input. XXH3, whose key fills that room, has none.
const flags = '-O3 --runtime stub --enable simd --noAssert --importMemory --memoryBase 128';

for (const name of process.argv.slice(2)) {
  let binary;
  const { error, stderr } = await asc.main(
    [`packages/hash/assembly/${name}.ts`, ...flags.split(' '), '--outFile', 'kernel'],
    { writeFile: (_name, contents) => void (binary = contents) },
  );
  if (error) throw new Error(`The ${name} kernel did not compile:\n${stderr}`);

  const base64 = Buffer.from(binary).toString('base64');
  const output = `packages/hash/src/${name}/kernel.generated.ts`;
  writeFileSync(output, `export const KERNEL_BASE64: string = '${base64}';\n`);
}
