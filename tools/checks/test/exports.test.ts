import { basename, join } from 'node:path';
import { expect, it } from 'vitest';
import { publicTypes } from '../src/public-types.js';
import { libraries } from '../src/workspace.js';

// After a change that is meant, `pnpm exports` writes the snapshots anew.
it.each(libraries)('$name exports what its snapshot says', async ({ folder }) => {
  await expect(publicTypes(join(folder, 'dist/index.d.ts'))).toMatchFileSnapshot(
    `../exports/${basename(folder)}.txt`,
  );
});
