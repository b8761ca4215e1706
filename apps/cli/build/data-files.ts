import { cpSync, existsSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';

const isResult = (path: string) =>
  ['plan.json', 'scarcity.json', 'checkpoint.jsonl'].some((name) => existsSync(join(path, name)));

/** The study's schema for editors, and the example without what anyone has planned in there. */
export async function copyDataFiles(): Promise<void> {
  cpSync('node_modules/@var/model/study.schema.json', 'dist/study.schema.json');
  // HiGHS looks for its WebAssembly beside the chunk that holds it.
  cpSync(
    createRequire(realpathSync('node_modules/@var/security/package.json')).resolve('highs/runtime'),
    'dist/highs.wasm',
  );
  const filter = (path: string) => !basename(path).startsWith('.') && !isResult(path);
  cpSync('../../examples', 'dist/example', { recursive: true, filter });
}
