import type { Study } from '@var/model';
import { SETTINGS } from '../settings.js';
import { createKernel, type Kernel } from './kernel.js';

const CACHE_LINE_BYTES = 64;
/** Bounds on what a `TupleFlow` places in its workspace. Pages that it leaves untouched cost nothing. */
const BYTES = { fixed: 2 ** 14, bus: 512 + 16 * SETTINGS.broyden.memory, branch: 200, device: 64 };

/** Where the arrays of a power flow lie: in the memory of a kernel or, without one, anywhere. */
export class Workspace {
  private end = 0;

  constructor(
    readonly kernel?: Kernel,
    private readonly buffer?: ArrayBuffer,
  ) {}

  /** Throws a `RangeError` if there is no room for a WebAssembly memory. */
  static compiledFor({ network, renewables }: Study): Workspace {
    const { buses, branches, generators } = network;
    const { kernel, buffer } = createKernel(
      BYTES.fixed +
        BYTES.bus * buses.length +
        BYTES.branch * branches.length +
        BYTES.device * (generators.length + renewables.length),
    );
    return new Workspace(kernel, buffer);
  }

  /** So many zeros, or a copy. */
  floats(content: number | ArrayLike<number>): Float64Array {
    const length = typeof content === 'number' ? content : content.length;
    const array = this.buffer
      ? new Float64Array(this.buffer, this.reserve(8 * length), length)
      : new Float64Array(length);
    if (typeof content !== 'number') array.set(content);
    return array;
  }

  integers(content: number | ArrayLike<number>): Int32Array {
    const length = typeof content === 'number' ? content : content.length;
    const array = this.buffer
      ? new Int32Array(this.buffer, this.reserve(4 * length), length)
      : new Int32Array(length);
    if (typeof content !== 'number') array.set(content);
    return array;
  }

  /** For an array that a caller passes in: the kernel would take a stranger's offset for one of its own. */
  addressOf(array: Float64Array | Int32Array): number {
    if (array.buffer !== this.buffer) throw new Error('The array is not in the workspace.');
    return array.byteOffset;
  }

  private reserve(bytes: number): number {
    const start = this.end;
    this.end += Math.ceil(bytes / CACHE_LINE_BYTES) * CACHE_LINE_BYTES;
    return start;
  }
}

/** Plain TypeScript: the reference that tests compare the kernel with. */
export const PLAIN = new Workspace();
