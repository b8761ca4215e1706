import { library } from '../../tsup.base.js';
import { kernels } from './kernels.js';

export default async () => ({ ...library, define: await kernels() });
