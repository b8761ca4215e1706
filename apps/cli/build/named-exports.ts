import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Options } from 'tsup';

export type EsbuildPlugin = NonNullable<Options['esbuildPlugins']>[number];

/** The CommonJS libraries that the packages load with `import()`. */
const LAZY_COMMONJS = /^(fast-csv|saxes|yaml)$/;

/** Split off by `import()`, a CommonJS library keeps only a default export. This gives it its names back. */
export const namedExports: EsbuildPlugin = {
  name: 'named-exports',
  setup(build) {
    build.onResolve({ filter: LAZY_COMMONJS }, ({ path, kind, resolveDir }) =>
      kind === 'dynamic-import' ? { path, namespace: 'named', pluginData: resolveDir } : undefined,
    );
    build.onLoad({ filter: /./, namespace: 'named' }, ({ path, pluginData: resolveDir }) => {
      const names = Object.keys(createRequire(join(resolveDir, 'index.js'))(path));
      return { contents: `export { ${names.join(', ')} } from '${path}';`, resolveDir };
    });
  },
};
