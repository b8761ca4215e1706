export const EXIT = {
  done: 0,
  /** Partial, infeasible or insecure. */
  insecure: 1,
  badInput: 2,
  /** No convergence, or a fault of ours. */
  failed: 3,
} as const;
