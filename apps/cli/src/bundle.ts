import { fileURLToPath } from 'node:url';

// All chunks of the bundle lie in one folder, with these.
export const MAIN_SCRIPT = fileURLToPath(new URL('main.js', import.meta.url));
export const EXAMPLE_FOLDER = fileURLToPath(new URL('example', import.meta.url));
