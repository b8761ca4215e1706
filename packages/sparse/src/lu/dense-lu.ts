/** P·A = L·U of a small dense matrix, with exchanges of rows. A singular matrix gives numbers that are not finite. */
export class DenseLu {
  private readonly values: Float64Array;
  private readonly exchanges: Int32Array;
  private size = 0;

  constructor(private readonly stride: number) {
    this.values = new Float64Array(stride * stride);
    this.exchanges = new Int32Array(stride);
  }

  /** Factors the first `size` rows and columns of a matrix with `stride` numbers to a row. */
  factor(matrix: Float64Array, size: number): void {
    const { values, exchanges, stride } = this;
    this.size = size;
    for (let i = 0; i < size; i++)
      for (let j = 0; j < size; j++) values[i * size + j] = matrix[i * stride + j];
    for (let k = 0; k < size; k++) {
      let best = k;
      for (let i = k + 1; i < size; i++)
        if (Math.abs(values[i * size + k]) > Math.abs(values[best * size + k])) best = i;
      exchanges[k] = best;
      for (let j = 0; best !== k && j < size; j++) exchange(values, k * size + j, best * size + j);
      for (let i = k + 1; i < size; i++) {
        const share = values[i * size + k] / values[k * size + k];
        values[i * size + k] = share;
        for (let j = k + 1; j < size; j++) values[i * size + j] -= share * values[k * size + j];
      }
    }
  }

  /** Overwrites b with the x of A·x = b. */
  solve(x: Float64Array): void {
    const { values, exchanges, size } = this;
    for (let i = 0; i < size; i++) {
      exchange(x, i, exchanges[i]);
      let sum = x[i];
      for (let j = 0; j < i; j++) sum -= values[i * size + j] * x[j];
      x[i] = sum;
    }
    for (let i = size - 1; i >= 0; i--) {
      let sum = x[i];
      for (let j = i + 1; j < size; j++) sum -= values[i * size + j] * x[j];
      x[i] = sum / values[i * size + i];
    }
  }
}

function exchange(values: Float64Array, a: number, b: number): void {
  const first = values[a];
  values[a] = values[b];
  values[b] = first;
}
