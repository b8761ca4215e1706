import { fileURLToPath } from 'node:url';
import asc from 'assemblyscript/asc';

const FLAGS = '-O3 --enable simd --runtime stub --importMemory --noAssert --use abort=';

/** Compiles a folder of AssemblyScript to WebAssembly, as a constant that the build and the tests put into the source. */
export async function compileKernel(folder: URL): Promise<string> {
  let base64 = '';
  const { error, stderr } = await asc.main(
    ['index.ts', '--baseDir', fileURLToPath(folder), '--outFile', 'kernel.wasm', ...FLAGS.split(' ')],
    {
      writeFile(_, bytes) {
        base64 = Buffer.from(bytes).toString('base64');
      },
    },
  );
  if (error) throw new Error(`${error.message}\n${stderr}`);
  return JSON.stringify(base64);
}
