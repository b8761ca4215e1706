import { defineConfig } from 'tsup';
import { namedExports } from './build/named-exports.js';

// Everything is bundled, so that the program installs without any @var package and starts quickly.
export default defineConfig({
  // Threads load tasks.js from beside the chunk that holds @var/settle, so the chunks stay flat.
  entry: { main: 'src/main.ts', tasks: 'node_modules/@var/settle/dist/tasks.js' },
  format: 'esm',
  target: 'node20',
  splitting: true,
  clean: true,
  silent: true,
  banner: {
    js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
  },
  esbuildPlugins: [namedExports],
});
