import { cpSync, existsSync } from 'node:fs';
import { basename, join } from 'node:path';

const isResult = (path: string) =>
  ['plan.json', 'scarcity.json', 'checkpoint.jsonl'].some((name) => existsSync(join(path, name)));

/** The study's schema for editors, and the example without what anyone has planned in there. */
export async function copyDataFiles(): Promise<void> {
  cpSync('node_modules/@var/model/study.schema.json', 'dist/study.schema.json');
  const filter = (path: string) => !basename(path).startsWith('.') && !isResult(path);
  cpSync('../../examples', 'dist/example', { recursive: true, filter });
}
