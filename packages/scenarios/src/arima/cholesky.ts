/** L with L·Lᵀ = matrix, both n × n by rows. A direction without variance gets a column of zeros. */
export function cholesky(matrix: Float64Array, n: number): Float64Array {
  const lower = new Float64Array(n * n);
  for (let j = 0; j < n; j++) {
    for (let i = j; i < n; i++) {
      let rest = matrix[i * n + j];
      for (let k = 0; k < j; k++) rest -= lower[i * n + k] * lower[j * n + k];
      if (i > j) lower[i * n + j] = rest / lower[j * n + j];
      else if (rest > 1e-13 * matrix[j * n + j]) lower[j * n + j] = Math.sqrt(rest);
      else break;
    }
  }
  return lower;
}

/** Solves matrix·x = rhs for a positive definite matrix. */
export function solve(matrix: Float64Array, rhs: number[]): number[] {
  const [n, x] = [rhs.length, [...rhs]];
  const lower = cholesky(matrix, n);
  for (let i = 0; i < n; i++) {
    for (let k = 0; k < i; k++) x[i] -= lower[i * n + k] * x[k];
    x[i] /= lower[i * n + i];
  }
  for (let i = n - 1; i >= 0; i--) {
    for (let k = i + 1; k < n; k++) x[i] -= lower[k * n + i] * x[k];
    x[i] /= lower[i * n + i];
  }
  return x;
}
