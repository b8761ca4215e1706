import { compileKernel } from '../../compile-kernel.js';

export const kernels = async () => ({
  KERNEL_BASE64: await compileKernel(new URL('assembly', import.meta.url)),
  LU_KERNEL_BASE64: await compileKernel(new URL('assembly/lu', import.meta.url)),
});
