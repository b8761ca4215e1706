import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type BuildOptions, buildSync } from 'esbuild';

const PACKAGE_FOLDER = /^.*node_modules\/(?!@var\/)(@[^/]+\/)?[^/]+/;
const root = fileURLToPath(new URL('..', import.meta.url));
const read = (path: string) => readFileSync(join(root, path), 'utf8');

/** The code of other packages is followed by their licences. */
function bundle(entry: string, options: BuildOptions = {}): string {
  const settings = { ...options, absWorkingDir: root, entryPoints: [entry], bundle: true, minify: true };
  const { outputFiles, metafile } = buildSync({ ...settings, write: false, metafile: true });
  const folders = new Set(
    Object.keys(metafile.inputs).flatMap((input) => PACKAGE_FOLDER.exec(input)?.[0] ?? []),
  );
  const licences = [...folders].sort().map((folder) => {
    const file = readdirSync(join(root, folder)).find((name) => /^licen[cs]e/i.test(name));
    return `/* ${folder.split('node_modules/').at(-1)}\n${read(`${folder}/${file}`)}*/\n`;
  });
  return outputFiles[0].text + licences.join('');
}

/** The files that the server needs, as constants of its code. So they survive any later bundling. */
export function embeddedFiles(): Record<string, string> {
  return {
    PAGE_HTML: JSON.stringify(read('browser/index.html')),
    PAGE_SCRIPT: JSON.stringify(bundle('browser/main.tsx', { target: 'es2022' })),
    PAGE_STYLE: JSON.stringify(bundle('browser/style/index.css')),
    LIFELINE_SCRIPT: JSON.stringify(bundle('src/runs/lifeline.ts', { platform: 'node' })),
  };
}
