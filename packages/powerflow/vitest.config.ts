import base from '../../vitest.base.js';
import { kernels } from './kernels.js';

export default async () => ({ ...base, define: await kernels() });
