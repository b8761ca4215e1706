import { type Generator, InputError, type Network } from '@var/model';
import type { Problem, Solution } from '@var/nlp';
import { BranchTerms } from './algebra/branch-terms.js';
import { addFlows, addNode, squareScale } from './algebra/nodes.js';
import { Program } from './algebra/program.js';
import { NONE } from './algebra/terms.js';
import { SETTINGS } from './settings.js';

/** The solution of an optimal power flow, in the grid file's units. */
export interface OpfResult {
  status: Solution['status'];
  /** Cost per hour. */
  objective: number;
  iterations: number;
  buses: { bus: number; vm: number; vaDeg: number }[];
  generators: { generator: string; pMw: number; qMvar: number }[];
}

/** The least-cost AC optimal power flow as PGLib-OPF defines it. The file's own voltages and dispatch are not used. */
export function buildOpf(network: Network): { problem: Problem; read(solution: Solution): OpfResult } {
  const { buses, generators, branches, baseMva } = network;
  const scales = branches.map(({ rate }) => squareScale(rate));
  const program = new Program(new BranchTerms(branches, 'apparent-power', scales));

  const referenced = new Set<number>();
  const start = startVoltages(network);
  const nodes = buses.map((bus, index) => {
    const group = program.group();
    const angleRange = bus.type === 'slack' && !referenced.has(bus.island) ? 0 : Infinity;
    if (angleRange === 0) referenced.add(bus.island);
    const va = program.variable(start.va[index], -angleRange, angleRange, group);
    return addNode(program, bus, 1, {
      group,
      va,
      vm: program.variable(start.vm[index], bus.vmMin, bus.vmMax, group),
    });
  });

  const outputs = generators.map((generator) => {
    const { group, pRow, qRow } = nodes[generator.bus];
    const p = program.variable(middle(generator.pMin, generator.pMax), generator.pMin, generator.pMax, group);
    const q = program.variable(middle(generator.qMin, generator.qMax), generator.qMin, generator.qMax, group);
    program.monomials.add(pRow, -1, p);
    program.monomials.add(qRow, -1, q);
    addGeneratorCost(program, generator, p, baseMva);
    return { p, q };
  });

  branches.forEach((branch, index) => {
    const { rate, angleMin, angleMax, from, to } = branch;
    const limitRows =
      rate > 0 ? [program.row(-Infinity, rate / 2), program.row(-Infinity, rate / 2)] : undefined;
    addFlows(program, nodes, branch, index, NONE, limitRows);
    if (angleMin > -Infinity || angleMax < Infinity) {
      program.linearRow(angleMin, nodes[from].va, -1, nodes[to].va, angleMax);
    }
  });

  return {
    problem: program.finish(),
    read: ({ status, objective, iterations, x }) => ({
      status,
      objective,
      iterations,
      buses: nodes.map(({ vm, va }, bus) => ({
        bus: buses[bus].id,
        vm: x[vm],
        vaDeg: (x[va] * 180) / Math.PI,
      })),
      generators: outputs.map(({ p, q }, unit) => ({
        generator: generators[unit].id,
        pMw: x[p] * baseMva,
        qMvar: x[q] * baseMva,
      })),
    }),
  };
}

/**
 * Nearly flat voltages that drive little current: a flat start can put hundreds of p.u. through a stiff
 * transformer or phase shifter. Each sweep moves a bus to the mean of what its branches ask, by admittance.
 */
function startVoltages({ buses, branches }: Network): { vm: Float64Array; va: Float64Array } {
  const vm = Float64Array.from(buses, ({ vmMin, vmMax }) => Math.min(Math.max(1, vmMin), vmMax));
  const va = new Float64Array(buses.length);
  const links = buses.map((): { other: number; weight: number; ratio: number; shift: number }[] => []);
  for (const { from, to, series, ratio, shift } of branches) {
    const weight = Math.hypot(series.g, series.b);
    links[from].push({ other: to, weight, ratio, shift });
    links[to].push({ other: from, weight, ratio: 1 / ratio, shift: -shift });
  }
  for (let sweep = 0; sweep < SETTINGS.opfStartSweeps; sweep++) {
    buses.forEach(({ type, vmMin, vmMax }, bus) => {
      let [weights, magnitudes, angles] = [1, vm[bus], va[bus]];
      for (const { other, weight, ratio, shift } of links[bus]) {
        weights += weight;
        magnitudes += weight * vm[other] * ratio;
        angles += weight * (va[other] + shift);
      }
      vm[bus] = Math.min(Math.max(magnitudes / weights, vmMin), vmMax);
      if (type !== 'slack') va[bus] = angles / weights;
    });
  }
  return { vm, va };
}

function middle(min: number, max: number): number {
  return Number.isFinite(min + max) ? (min + max) / 2 : 0;
}

function addGeneratorCost(program: Program, { id, cost }: Generator, p: number, baseMva: number): void {
  if (!cost)
    throw new InputError({ message: `generator ${id} has no cost, which an optimal power flow needs` });
  if (cost.kind === 'polynomial' && cost.coefficients.length <= 3) {
    const [constant = 0, linear = 0, quadratic = 0] = cost.coefficients;
    program.addConstantCost(constant);
    program.addCost(p, linear * baseMva, quadratic * baseMva ** 2);
    return;
  }
  // Any other cost is the least y that lies above each of its pieces. y counts in units of baseMva, for scale.
  const y = program.variable(0, -Infinity, Infinity);
  program.addCost(y, baseMva);
  for (const [constant, ...rest] of cost.kind === 'polynomial'
    ? [cost.coefficients]
    : segments(cost.points)) {
    const row = program.row(-Infinity, -constant / baseMva);
    program.monomials.add(row, -1, y);
    for (const [k, coefficient] of rest.entries())
      program.monomials.add(row, coefficient * baseMva ** k, NONE, p, k + 1);
  }
}

/** Intercept and slope of each segment of a piecewise linear cost. */
function segments(points: { mw: number; cost: number }[]): number[][] {
  const lines = points.slice(1).flatMap((end, k) => {
    const slope = (end.cost - points[k].cost) / (end.mw - points[k].mw);
    return Number.isFinite(slope) ? [[end.cost - slope * end.mw, slope]] : [];
  });
  return lines.length > 0 ? lines : [[points[0]?.cost ?? 0]];
}
