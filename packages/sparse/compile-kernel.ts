import { fileURLToPath } from 'node:url';
import asc from 'assemblyscript/asc';

const FLAGS = '-O3 --enable simd --runtime stub --importMemory --noAssert --use abort=';

/** Compiles `assembly/` to WebAssembly, as the constant that the build and the tests put into the source. */
export async function compileKernel(): Promise<{ KERNEL_BASE64: string }> {
  const baseDir = fileURLToPath(new URL('assembly', import.meta.url));
  let base64 = '';
  const { error, stderr } = await asc.main(
    ['index.ts', '--baseDir', baseDir, '--outFile', 'kernel.wasm', ...FLAGS.split(' ')],
    {
      writeFile(_, bytes) {
        base64 = Buffer.from(bytes).toString('base64');
      },
    },
  );
  if (error) throw new Error(`${error.message}\n${stderr}`);
  return { KERNEL_BASE64: JSON.stringify(base64) };
}
