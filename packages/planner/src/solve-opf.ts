import type { Network } from '@var/model';
import { loadSolver, type SolverName } from '@var/nlp';
import { buildOpf, type OpfResult } from '@var/scopf';

/** The least-cost AC optimal power flow of a grid, as PGLib-OPF defines it. */
export async function solveOpf(
  network: Network,
  { solver = 'builtin' }: { solver?: SolverName } = {},
): Promise<OpfResult> {
  const { problem, read } = buildOpf(network);
  return read(await (await loadSolver(solver)).solve(problem));
}
