import { library } from '../../tsup.base.js';

export default { ...library, entry: ['src/index.ts', 'src/tasks.ts'], dts: { entry: 'src/index.ts' } };
