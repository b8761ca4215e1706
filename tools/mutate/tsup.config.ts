import { library } from '../../tsup.base.js';

// Stryker loads the plugin by its path, in a process of its own.
export default { ...library, entry: ['src/main.ts', 'src/sample-plugin.ts'], dts: false };
