import base from '../../vitest.base.js';
import { compileKernel } from './compile-kernel.js';

export default async () => ({ ...base, define: await compileKernel() });
