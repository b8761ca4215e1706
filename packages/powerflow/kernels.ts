import { compileKernel } from '../../compile-kernel.js';

export const kernels = async () => ({
  FLOW_KERNEL_BASE64: await compileKernel(new URL('assembly', import.meta.url)),
});
