import { PLAIN, type Workspace } from '../kernel/workspace.js';

/** Up to this angle in radians, the series in `advance` give sine and cosine to 1e-14. */
const SERIES_RANGE = 0.25;

/** The voltages of the nodes in polar and in rectangular form, kept in step so that flows need no trigonometry. */
export class Voltages {
  /** Pairs of real and imaginary part. */
  readonly phasors: Float64Array;
  readonly vm: Float64Array;
  readonly va: Float64Array;
  private readonly all: Float64Array;

  constructor(
    size: number,
    private readonly space: Workspace = PLAIN,
  ) {
    this.all = space.floats(4 * size);
    this.phasors = this.all.subarray(0, 2 * size);
    this.vm = this.all.subarray(2 * size, 3 * size);
    this.va = this.all.subarray(3 * size);
  }

  copy(source: Voltages): void {
    this.all.set(source.all);
  }

  set(node: number, vm: number, va: number): void {
    this.vm[node] = vm;
    this.va[node] = va;
    this.phasors[2 * node] = vm * Math.cos(va);
    this.phasors[2 * node + 1] = vm * Math.sin(va);
  }

  setMagnitude(node: number, vm: number): void {
    const scale = vm / this.vm[node];
    this.vm[node] = vm;
    this.phasors[2 * node] *= scale;
    this.phasors[2 * node + 1] *= scale;
  }

  /** Moves by `length` times a step of pairs (Δva, Δvm / vm). */
  advance(step: Float64Array, length: number): void {
    const { phasors, vm, va, space } = this;
    const size = vm.length;
    if (!space.kernel) {
      this.advanceRange(step, length, 0, size);
      return;
    }
    const at = space.addressOf(step);
    for (let node = 0; node < size; node += 2) {
      node = space.kernel.advance(
        phasors.byteOffset,
        vm.byteOffset,
        va.byteOffset,
        at,
        length,
        SERIES_RANGE,
        node,
        size,
      );
      this.advanceRange(step, length, node, Math.min(node + 2, size));
    }
  }

  private advanceRange(step: Float64Array, length: number, firstNode: number, endNode: number): void {
    const { phasors, vm, va } = this;
    for (let node = firstNode; node < endNode; node++) {
      const i = node << 1;
      const turn = length * step[i];
      const scale = 1 + length * step[i | 1];
      const t = turn * turn;
      let cos: number;
      let sin: number;
      if (t < SERIES_RANGE * SERIES_RANGE) {
        cos = 1 + t * (-1 / 2 + t * (1 / 24 + t * (-1 / 720 + t * (1 / 40320 - t * (1 / 3628800)))));
        sin = turn * (1 + t * (-1 / 6 + t * (1 / 120 + t * (-1 / 5040 + t * (1 / 362880)))));
      } else {
        cos = Math.cos(turn);
        sin = Math.sin(turn);
      }
      const re = scale * phasors[i];
      const im = scale * phasors[i | 1];
      phasors[i] = re * cos - im * sin;
      phasors[i | 1] = re * sin + im * cos;
      vm[node] *= scale;
      va[node] += turn;
    }
  }
}
