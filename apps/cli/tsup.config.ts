import { defineConfig } from 'tsup';
import { library } from '../../tsup.base.js';
import { copyDataFiles } from './build/data-files.js';
import { licences } from './build/licences.js';
import { namedExports } from './build/named-exports.js';

// Everything is bundled, so that the program installs without any @var package and starts quickly.
export default defineConfig({
  ...library,
  // Threads load tasks.js from beside the chunk that holds @var/security, so the chunks stay flat.
  entry: { main: 'src/main.ts', tasks: 'node_modules/@var/security/dist/tasks.js' },
  dts: false,
  splitting: true,
  clean: true,
  banner: {
    js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
  },
  esbuildPlugins: [namedExports, licences],
  onSuccess: copyDataFiles,
});
