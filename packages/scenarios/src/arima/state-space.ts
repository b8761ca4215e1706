/*
 * An ARMA process with unit noise as a state a of size r = max(p, q + 1):
 *   x[t] = a[0],   next a[i] = phi[i]·a[0] + a[i+1] + theta[i]·e,
 * with phi = (ar, 0, …) and theta = (1, ma, 0, …). In matrices, next a = T·a + theta·e.
 */
export interface StateSpace {
  size: number;
  phi: Float64Array;
  theta: Float64Array;
  /** The stationary covariance of the state, by rows. Not finite if the process is not stationary. */
  covariance: Float64Array;
}

export function stateSpace(ar: readonly number[], ma: readonly number[]): StateSpace {
  const size = Math.max(ar.length, ma.length + 1);
  const [phi, theta] = [new Float64Array(size), new Float64Array(size)];
  phi.set(ar);
  theta.set([1, ...ma]);

  const matrix = (entry: (i: number, j: number) => number) =>
    new Float64Array(size * size).map((_, at) => entry(Math.floor(at / size), at % size));
  const transposed = (a: Float64Array) => matrix((i, j) => a[j * size + i]);
  const product = (a: Float64Array, b: Float64Array) =>
    matrix((i, j) => {
      let sum = 0;
      for (let k = 0; k < size; k++) sum += a[i * size + k] * b[k * size + j];
      return sum;
    });

  // The covariance is Σ Tᵏ·theta·thetaᵀ·Tᵏᵀ. Each round doubles the number of terms.
  let power = matrix((i, j) => (j === 0 ? phi[i] : Number(j === i + 1)));
  const covariance = matrix((i, j) => theta[i] * theta[j]);
  for (let round = 0; !power.every((entry) => Math.abs(entry) < 1e-10); round++) {
    if (round === 50) return { size, phi, theta, covariance: covariance.fill(Number.NaN) };
    const terms = product(product(power, covariance), transposed(power));
    for (let at = 0; at < terms.length; at++) covariance[at] += terms[at];
    power = product(power, power);
  }
  return { size, phi, theta, covariance };
}
