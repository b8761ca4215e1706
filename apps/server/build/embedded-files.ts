import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type BuildOptions, buildSync } from 'esbuild';

const root = fileURLToPath(new URL('..', import.meta.url));
const read = (path: string) => readFileSync(join(root, path), 'utf8');

function bundle(entry: string, options: BuildOptions = {}): string {
  const settings = { ...options, absWorkingDir: root, entryPoints: [entry], bundle: true, minify: true };
  return buildSync({ ...settings, write: false }).outputFiles[0].text;
}

/** The files that the server needs, as constants of its code. So they survive any later bundling. */
export function embeddedFiles(): Record<string, string> {
  const licence = `/* Preact\n${read('node_modules/preact/LICENSE')}*/`;
  return {
    PAGE_HTML: JSON.stringify(read('browser/index.html')),
    PAGE_SCRIPT: JSON.stringify(bundle('browser/main.tsx', { target: 'es2022', footer: { js: licence } })),
    PAGE_STYLE: JSON.stringify(bundle('browser/style/index.css')),
    LIFELINE_SCRIPT: JSON.stringify(bundle('src/runs/lifeline.ts', { platform: 'node' })),
  };
}
