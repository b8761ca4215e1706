import { library } from '../../tsup.base.js';
import { compileKernel } from './compile-kernel.js';

export default async () => ({ ...library, define: await compileKernel() });
