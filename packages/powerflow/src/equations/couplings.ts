import type { Network } from '@var/model';
import { SETTINGS } from '../settings.js';
import type { Balance } from './balance.js';
import type { OuterLoop } from './outer-loop.js';

const { gain, droop } = SETTINGS.remote;

/** Buses whose reactive power may be spent on holding the voltage of `target`, which may be one of them. */
export interface Coupled {
  target: number;
  members: number[];
}

/** The pairs of buses at which couplings give the Jacobian entries that no branch gives it. */
export function linksOf({ branches }: Network, groups: Coupled[]): [number, number][] {
  const neighbours = new Map(groups.flatMap(({ members }) => members.map((bus) => [bus, [bus]])));
  for (const { from, to } of branches) {
    neighbours.get(from)?.push(to);
    neighbours.get(to)?.push(from);
  }
  return groups.flatMap(({ target, members }) => {
    const reached = new Set([target, ...members.flatMap((bus) => neighbours.get(bus) ?? [])]);
    return members.flatMap((bus) =>
      [...reached].filter((other) => other !== bus).map((other): [number, number] => [bus, other]),
    );
  });
}

/**
 * Equations that take the place of a node's reactive balance, where its Q is whatever holds a voltage:
 *
 *   a leader     gain·(V of its target − set point) = 0
 *   a follower   Q − share·(Q of its leader) = 0
 *
 * A leader's equation does not depend on its own voltage, and the factors exchange no rows. So its row of the
 * Jacobian keeps a trace of the reactive balance, as if the control had a droop. The mismatch has none.
 */
export class Couplings implements OuterLoop {
  /** By node; −1 where it is no leader, or no follower. */
  private readonly targetOf: Int32Array;
  private readonly leaderOf: Int32Array;
  /** By node: a leader's set point, or a follower's share. */
  private readonly parameter: Float64Array;
  /** By target: the node that holds it from afar, or −1. */
  private readonly holderOf: Int32Array;
  private readonly nodes: Int32Array;
  private readonly targetBuses: number[];
  /** The nodes whose equations may depend on the state of a node. */
  private readonly dependants = new Map<number, number[]>();

  constructor(
    private readonly balance: Balance,
    groups: Coupled[],
  ) {
    const { nodeOfBus } = balance.admittances;
    [this.targetOf, this.leaderOf, this.holderOf] = [0, 1, 2].map(() =>
      new Int32Array(balance.size).fill(-1),
    );
    this.targetBuses = groups.map(({ target }) => target);
    this.parameter = new Float64Array(balance.size);
    this.nodes = Int32Array.from(new Set(groups.flatMap(({ members }) => members)), (bus) => nodeOfBus[bus]);
    for (const { target, members } of groups) {
      const nodes = members.map((bus) => nodeOfBus[bus]);
      for (const node of new Set([nodeOfBus[target], ...nodes]))
        this.dependants.set(node, [...(this.dependants.get(node) ?? []), ...nodes]);
    }
  }

  start(): void {
    for (let k = 0; k < this.nodes.length; k++) this.uncouple(this.nodes[k]);
  }

  keep(): void {}

  lead(node: number, target: number, setPoint: number): void {
    this.targetOf[node] = target;
    this.holderOf[target] = node;
    this.parameter[node] = setPoint;
  }

  join(node: number, leader: number, share: number): void {
    this.leaderOf[node] = leader;
    this.parameter[node] = share;
  }

  /** Gives a node its reactive balance back. */
  uncouple(node: number): void {
    if (this.targetOf[node] >= 0) this.holderOf[this.targetOf[node]] = -1;
    this.targetOf[node] = this.leaderOf[node] = -1;
  }

  isCoupled(node: number): boolean {
    return this.targetOf[node] >= 0 || this.leaderOf[node] >= 0;
  }

  isHeld(target: number): boolean {
    return this.holderOf[target] >= 0;
  }

  /** A bus that is held from afar is at its set point only to the accuracy of the solution. Results say so exactly. */
  roundToSetPoints(vmByBus: Float64Array): void {
    for (const bus of this.targetBuses) {
      const holder = this.holderOf[this.balance.admittances.nodeOfBus[bus]];
      if (holder >= 0) vmByBus[bus] = this.parameter[holder];
    }
  }

  withDependants(nodes: number[]): number[] {
    return nodes.flatMap((node) => [node, ...(this.dependants.get(node) ?? [])]);
  }

  follow(mismatch: Float64Array): void {
    const { balance, nodes, targetOf, leaderOf, parameter } = this;
    const { free, voltages } = balance;
    for (let k = 0; k < nodes.length; k++) {
      const node = nodes[k];
      const equation = 2 * node + 1;
      if (!free[equation]) continue;
      if (targetOf[node] >= 0) mismatch[equation] = gain * (parameter[node] - voltages.vm[targetOf[node]]);
      else if (leaderOf[node] >= 0)
        mismatch[equation] =
          parameter[node] * balance.shortfall(2 * leaderOf[node] + 1) - balance.shortfall(equation);
    }
  }

  /** Turns the rows of the reactive balance, as `Jacobian.assemble` wrote them, into those of these equations. */
  assemble(firstNode: number, endNode: number, blocks: Float64Array): void {
    if (endNode === firstNode + 1) this.assembleRow(firstNode, blocks);
    else
      for (const node of this.nodes) if (node >= firstNode && node < endNode) this.assembleRow(node, blocks);
  }

  /** After Jᵀ·λ = ∂g/∂x: power drawn at a leader does not enter its own equation, but those of its followers. */
  correctShortfalls(multipliers: Float64Array, byShortfall: Float64Array): void {
    const { targetOf, leaderOf, parameter } = this;
    for (const node of this.nodes) {
      const multiplier = multipliers[2 * node + 1];
      if (targetOf[node] >= 0) byShortfall[2 * node + 1] += multiplier;
      else if (leaderOf[node] >= 0) byShortfall[2 * leaderOf[node] + 1] += parameter[node] * multiplier;
    }
  }

  /** dg by the set point of a target that `isHeld`. */
  bySetPoint(target: number, multipliers: Float64Array): number {
    return gain * multipliers[2 * this.holderOf[target] + 1];
  }

  private assembleRow(node: number, blocks: Float64Array): void {
    const { admittances, voltages, free } = this.balance;
    const { pattern } = admittances;
    const target = this.targetOf[node];
    if (!free[2 * node + 1]) return;
    if (this.leaderOf[node] >= 0) this.subtractLeader(node, blocks);
    if (target < 0) return;
    for (let slot = pattern.rowStart[node]; slot < pattern.rowStart[node + 1]; slot++) {
      blocks[4 * slot + 2] *= gain * droop;
      blocks[4 * slot + 3] *= gain * droop;
    }
    blocks[4 * pattern.slot(node, target) + 3] += gain * voltages.vm[target];
  }

  private subtractLeader(node: number, blocks: Float64Array): void {
    const { admittances, voltages, injected, drawn } = this.balance;
    const { pattern, rowStart, column, values } = admittances;
    const { phasors } = voltages;
    const leader = this.leaderOf[node];
    const share = this.parameter[node];
    const re = phasors[2 * leader];
    const im = phasors[2 * leader + 1];
    for (let entry = rowStart[leader]; entry < rowStart[leader + 1]; entry++) {
      const j = 2 * column[entry];
      const currentRe = values[2 * entry] * phasors[j] - values[2 * entry + 1] * phasors[j + 1];
      const currentIm = values[2 * entry] * phasors[j + 1] + values[2 * entry + 1] * phasors[j];
      const at = 4 * pattern.slot(node, column[entry]);
      blocks[at + 2] += share * (re * currentRe + im * currentIm);
      blocks[at + 3] -= share * (im * currentRe - re * currentIm);
    }
    const at = 4 * pattern.slot(node, leader);
    blocks[at + 2] -= share * injected[2 * leader];
    blocks[at + 3] -= share * (injected[2 * leader + 1] + (drawn?.byMagnitude(2 * leader + 1) ?? 0));
  }
}
