import type { Options } from 'tsup';
import { buildMissing } from './build-missing.js';

buildMissing({ itself: false });

/** How every package is built: one ESM entry point with its types. */
export const library: Options = {
  entry: ['src/index.ts'],
  format: 'esm',
  target: 'node20',
  dts: true,
  splitting: false,
  silent: true,
};
