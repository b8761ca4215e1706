import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

const root = fileURLToPath(new URL('..', import.meta.url));

/**
 * Bundles `browser/` and its charting library into constants of `src/html/page.ts`. As part of the code,
 * the script survives any later bundling, and costs a report no more than a copy.
 */
export function pageScriptConstants(): Record<string, string> {
  const { outputFiles, metafile } = buildSync({
    absWorkingDir: root,
    entryPoints: ['browser/main.ts'],
    bundle: true,
    minify: true,
    target: 'es2020',
    metafile: true,
    write: false,
  });
  const bundled = Object.entries(Object.values(metafile.outputs)[0].inputs)
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .map(([path]) => path);
  // HTML's parser turns CRLF into LF before the hash is checked.
  const script = `${outputFiles[0].text}/*\n${licences(bundled)}\n*/`.replaceAll('\r', '');
  if (/<\/script|<!--/i.test(script)) throw new Error('The page script cannot stand in a script element');
  return {
    PAGE_SCRIPT: JSON.stringify(script),
    PAGE_SCRIPT_HASH: JSON.stringify(createHash('sha256').update(script).digest('base64')),
  };
}

/** Every report is a copy of the libraries, so it carries their notices. */
function licences(paths: string[]): string {
  const namesByText = new Map<string, Set<string>>();
  for (const path of paths) {
    const [folder, name] = /^.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path) ?? [];
    if (!folder) continue;
    const file = readdirSync(join(root, folder)).find((entry) => /^licen[sc]e/i.test(entry));
    if (!file) throw new Error(`${name} has no licence file`);
    const text = readFileSync(join(root, folder, file), 'utf8').trim();
    namesByText.set(text, (namesByText.get(text) ?? new Set()).add(name));
  }
  return [...namesByText].map(([text, names]) => `${[...names].join(', ')}\n${text}`).join('\n\n');
}
