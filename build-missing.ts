import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const manifest = (folder: string) => JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));

/**
 * Packages import each other's `dist`. So that `pnpm --filter` can build or test one in a fresh checkout,
 * this builds what the package in the current folder lacks. Under turbo that is done already.
 */
export function buildMissing({ itself }: { itself: boolean }): void {
  const { TURBO_HASH, npm_lifecycle_event: script = '' } = process.env;
  if (TURBO_HASH || !/^(build|test)/.test(script)) return;
  const { dependencies, devDependencies } = manifest('.');
  const needed = Object.keys({ ...dependencies, ...devDependencies }).filter((name) =>
    name.startsWith('@var/'),
  );
  const filters = [...needed.map((name) => `node_modules/${name}`), ...(itself ? ['.'] : [])]
    .filter(
      (folder) =>
        manifest(folder).scripts?.build && !existsSync(`${folder}/${manifest(folder).types ?? 'dist'}`),
    )
    .map((folder) => `--filter=${manifest(folder).name}`);
  if (filters.length > 0) execSync(`turbo run build ${filters.join(' ')}`, { stdio: 'inherit' });
}
