import { cpSync, existsSync } from 'node:fs';
import { basename, join } from 'node:path';

const isResult = (path: string) =>
  ['plan.json', 'scarcity.json', 'checkpoint.jsonl'].some((name) => existsSync(join(path, name)));

/** For `var init --example` and the server's page; without what anyone has planned in there. */
export async function copyExample(): Promise<void> {
  if (!existsSync('../../examples')) return;
  const filter = (path: string) => !basename(path).startsWith('.') && !isResult(path);
  cpSync('../../examples', 'dist/example', { recursive: true, filter });
}
