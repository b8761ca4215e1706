import { readdirSync, readFileSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { EsbuildPlugin } from './named-exports.js';

const PACKAGE_FOLDER = /^.*node_modules\/(?!@var\/)(@[^/]+\/)?[^/]+/;

function notice(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)(\.(md|txt))?$/i.test(file));
  const texts = files.map((file) => readFileSync(join(folder, file), 'utf8').trim());
  return [`== ${name} ${version} (${license})`, ...texts].join('\n\n');
}

/** The bundle passes other people's code on, so their licences go with it. */
export const licences: EsbuildPlugin = {
  name: 'licences',
  setup(build) {
    build.onEnd(async ({ metafile }) => {
      const inputs = Object.keys(metafile?.inputs ?? {});
      const folders = new Set(inputs.flatMap((input) => PACKAGE_FOLDER.exec(input)?.[0] ?? []));
      await mkdir('dist', { recursive: true });
      await writeFile('dist/THIRD-PARTY-LICENCES.txt', `${[...folders].map(notice).sort().join('\n\n')}\n`);
    });
  },
};
