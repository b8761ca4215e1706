import { susceptanceSign, voltageExponent } from '@var/capability';
import { holdsVoltage, NEGLIGIBLE_SIZE } from '@var/model';
import type { BlockLu } from '@var/sparse';
import { EndFlow } from '../equations/end-flow.js';
import { SETTINGS } from '../settings.js';
import type { Tuple } from './tuple.js';

/**
 * The gradient, by the settings u, of one function g of a solved tuple. The caller adds up the partial
 * derivatives of g. With the unknowns x = (va, ln vm) and the balance F(x, u) = 0,
 *
 *   Jᵀ·λ = ∂g/∂x,   dg/du = ∂g/∂u − λᵀ·∂F/∂u.
 *
 * A held magnitude has the equation ln vm = ln u, so its λ/u is the derivative by its setting.
 */
export class Adjoint {
  private readonly byUnknown: Float64Array;
  private readonly byShortfall: Float64Array;
  private readonly bySetting: Float64Array;
  private readonly bySize: Float64Array;
  private readonly bySharedPower: Float64Array;
  private readonly susceptanceSigns: Int8Array;
  private readonly tapOfBranch: Int32Array;
  private readonly placeOfAsset: Int32Array;
  private readonly flow: EndFlow;

  constructor(private readonly tuple: Tuple) {
    this.byUnknown = new Float64Array(2 * tuple.balance.size);
    this.byShortfall = new Float64Array(2 * tuple.balance.size);
    this.bySetting = new Float64Array(tuple.controls.length);
    this.bySize = new Float64Array(tuple.sizes.length);
    this.bySharedPower = new Float64Array(tuple.referenceNodes.length);
    this.susceptanceSigns = Int8Array.from(tuple.controls, ({ kind }) => susceptanceSign(kind));
    this.placeOfAsset = new Int32Array(tuple.sizes.length);
    for (const { assets, place } of tuple.plants)
      for (const asset of assets) this.placeOfAsset[asset] = place;
    this.flow = new EndFlow(tuple.balance);
    this.tapOfBranch = new Int32Array(tuple.study.network.branches.length).fill(-1);
    tuple.study.taps.forEach(({ branches }, tap) => {
      for (const branch of branches) this.tapOfBranch[branch] = tuple.placeOf('tap', tap);
    });
  }

  addMagnitude(node: number, weight: number): void {
    this.byUnknown[2 * node + 1] += weight * this.tuple.balance.voltages.vm[node];
  }

  addAngle(node: number, weight: number): void {
    this.byUnknown[2 * node] += weight;
  }

  addSetting(place: number, weight: number): void {
    this.bySetting[place] += weight;
  }

  addSize(candidate: number, weight: number): void {
    this.bySize[candidate] += weight;
  }

  /** Adds `weight` times the mismatch that the units of an island share. */
  addSharedPower(island: number, weight: number): void {
    this.bySharedPower[island] += weight;
  }

  /** Adds `weight` times the active power of a generator, which moves only with its part of the mismatch. */
  addActivePower(generator: number, weight: number): void {
    const { participation, nodeOfUnit } = this.tuple;
    if (participation)
      this.addSharedPower(participation.islandOfUnit[generator], weight * participation.shareOf(generator));
    else if (this.tuple.isSlack(generator)) this.addShortfall(2 * nodeOfUnit[generator], weight);
  }

  /** Adds `weight` times the shortfall of an equation that is dropped. */
  addShortfall(equation: number, weight: number): void {
    const { admittances } = this.tuple.balance;
    const node = equation >> 1;
    const pWeight = equation & 1 ? 0 : weight;
    const qWeight = weight - pWeight;
    this.byShortfall[equation] += weight;
    for (const end of admittances.endsOfNode[node]) this.addEndByUnknowns(end, pWeight, qWeight);
    const { shunts } = admittances;
    const vm = this.tuple.balance.voltages.vm[node];
    this.addMagnitude(node, 2 * vm * (pWeight * shunts[2 * node] - qWeight * shunts[2 * node + 1]));
    this.byUnknown[2 * node + 1] += weight * (this.tuple.balance.drawn?.byMagnitude(equation) ?? 0);
  }

  /** Adds the magnitude of the current into an end of a branch, |S|/vm. */
  addCurrent(end: number): void {
    const { admittances, voltages } = this.tuple.balance;
    const { ownP, ownQ, crossP, crossQ, pByRatio, qByRatio, current } = this.flow.evaluate(end);
    const node = admittances.nodeOfEnd[end];
    const vm = voltages.vm[node];
    if (current === 0) return;
    const pWeight = (ownP + crossP) / (current * vm * vm);
    const qWeight = (ownQ + crossQ) / (current * vm * vm);
    this.addEndByUnknowns(end, pWeight, qWeight);
    this.addMagnitude(node, -current / vm);
    const tap = this.tapOfBranch[end >> 1];
    if (tap >= 0) this.addSetting(tap, pWeight * pByRatio + qWeight * qByRatio);
  }

  /**
   * Writes dg/du, given the factors of the exact Jacobian, and starts the next function. Where `out` is longer
   * than the settings, it gets the rest of `TupleFlow.slopes` too, for which `normalVm` is by node.
   */
  finish(factors: BlockLu, out: Float64Array, normalVm: Float64Array): void {
    const { tuple, byUnknown, susceptanceSigns } = this;
    const { controls, nodeOfControl, regulates } = tuple;
    const { free, voltages, loops, couplings } = tuple.balance;
    factors.solveTransposed(byUnknown);
    for (const loop of loops) loop.correctAdjoint?.(byUnknown, this.byShortfall, this.bySharedPower);
    couplings?.correctShortfalls(byUnknown, this.byShortfall);
    for (let place = 0; place < controls.length; place++) {
      const node = nodeOfControl[place];
      let slope = 0;
      if (susceptanceSigns[place] !== 0)
        slope =
          -susceptanceSigns[place] *
          tuple.admittanceControls.shares[place] *
          voltages.vm[node] ** 2 *
          this.byPower(2 * node + 1);
      else if (regulates[place] && couplings?.isHeld(node)) slope = couplings.bySetPoint(node, byUnknown);
      else if (place < regulates.length)
        slope =
          free[2 * node + 1] || !regulates[place] || voltages.vm[node] !== tuple.settings[place]
            ? 0
            : byUnknown[2 * node + 1] / voltages.vm[node];
      else if (node < 0) slope = this.byTap(controls[place].index);
      else if (tuple.injectsReactive(place)) slope = -this.byPower(2 * node + 1);
      out[place] = this.bySetting[place] + slope;
    }
    if (out.length > controls.length) this.writeByAssets(out.subarray(controls.length), normalVm);
    for (const sums of [byUnknown, this.byShortfall, this.bySetting, this.bySize, this.bySharedPower])
      sums.fill(0);
  }

  /** At a bus whose voltage is free, a dynamic asset stands at the limit that lies towards the set point. */
  private writeByAssets(out: Float64Array, normalVm: Float64Array): void {
    const { regulated, nodeOfControl, settings, sizes, study, balance, running } = this.tuple;
    out.set(this.bySize);
    for (let place = 0; place < regulated.length; place++) {
      const node = nodeOfControl[place];
      const byInjection = -this.byPower(2 * node + 1);
      const { assets, generators } = this.tuple.inService(regulated[place]);
      out[sizes.length + place] = byInjection;
      if (this.tuple.plants[place].isShared) {
        for (const asset of assets) out[asset] += this.bySharingAsset(asset);
        continue;
      }
      if (assets.length === 0 || !balance.free[2 * node + 1]) continue;
      const isIdle =
        !generators.some((unit) => running[unit]) &&
        !assets.some((asset) => holdsVoltage(study.candidates[asset], sizes[asset]));
      const vm = balance.voltages.vm[node];
      const gap = (isIdle ? normalVm[node] : settings[place]) - vm;
      // The first Mvar at an empty site undo a small deviation entirely, so more of them do nothing for it.
      const side = isIdle && Math.abs(gap) < SETTINGS.smallDeviation ? 0 : Math.sign(gap);
      for (const asset of assets)
        out[asset] += side * vm ** voltageExponent(study.candidates[asset].type) * byInjection;
    }
  }

  /** The same for an asset among plants that share a bus. Another may hold that bus while this one is at a limit. */
  private bySharingAsset(asset: number): number {
    const { study, balance, settings, nodeOfControl } = this.tuple;
    const { bus, type } = study.candidates[asset];
    const { vm } = balance.voltages;
    const node = balance.admittances.nodeOfBus[bus];
    if (!balance.free[2 * node + 1] || balance.couplings?.isCoupled(node)) return 0;
    const place = this.placeOfAsset[asset];
    const gap = settings[place] - vm[nodeOfControl[place]];
    const q = balance.shortfall(2 * node + 1);
    const side =
      Math.abs(gap) > SETTINGS.remote.heldWithin
        ? Math.sign(gap)
        : Math.sign(q) * Number(Math.abs(q) > NEGLIGIBLE_SIZE);
    return -side * vm[node] ** voltageExponent(type) * this.byPower(2 * node + 1);
  }

  private addEndByUnknowns(end: number, pWeight: number, qWeight: number): void {
    const { byUnknown } = this;
    const { nodeOfEnd } = this.tuple.balance.admittances;
    const { ownP, ownQ, crossP, crossQ } = this.flow.evaluate(end);
    const byAngle = qWeight * crossP - pWeight * crossQ;
    const byMagnitude = pWeight * crossP + qWeight * crossQ;
    byUnknown[2 * nodeOfEnd[end]] += byAngle;
    byUnknown[2 * nodeOfEnd[end] + 1] += byMagnitude + 2 * (pWeight * ownP + qWeight * ownQ);
    byUnknown[2 * nodeOfEnd[end ^ 1]] -= byAngle;
    byUnknown[2 * nodeOfEnd[end ^ 1] + 1] += byMagnitude;
  }

  /** After the solve: dg by power drawn in one equation. */
  private byPower(equation: number): number {
    return this.byShortfall[equation] - this.tuple.balance.free[equation] * this.byUnknown[equation];
  }

  private byTap(tap: number): number {
    const { nodeOfEnd } = this.tuple.balance.admittances;
    let slope = 0;
    for (const branch of this.tuple.study.taps[tap].branches) {
      for (let end = 2 * branch; end < 2 * branch + 2; end++) {
        const { pByRatio, qByRatio } = this.flow.evaluate(end);
        slope +=
          this.byPower(2 * nodeOfEnd[end]) * pByRatio + this.byPower(2 * nodeOfEnd[end] + 1) * qByRatio;
      }
    }
    return slope;
  }
}
