import type { Network } from '@var/model';
import { Balance } from '../equations/balance.js';
import { OuterRounds } from '../equations/outer-rounds.js';
import { Voltages } from '../equations/voltages.js';
import { type Plant, SharedVoltage, type VoltageGroup } from '../outer-loops/shared-voltage.js';
import { SwitchedShunts } from '../outer-loops/switched-shunts.js';
import { SETTINGS } from '../settings.js';
import { GridFlow, holdersOf } from './grid-flow.js';
import { tapChangers } from './tap-changers.js';

const { narrowing } = SETTINGS.release;

/** A power flow with all the controls that its network has, and reactive limits from which a plant can return. */
export class ControlledFlow extends GridFlow {
  readonly shunts: SwitchedShunts;
  private readonly plants: SharedVoltage;
  private readonly rounds: OuterRounds;

  constructor(network: Network, qLimits: boolean) {
    const busesByTarget = new Map<number, number[]>();
    for (const [bus, units] of holdersOf(network)) {
      const target = network.generators[units[0]].regulatedBus ?? bus;
      busesByTarget.set(target, [...(busesByTarget.get(target) ?? []), bus]);
    }
    const shunts = new SwitchedShunts(network, new Map([...busesByTarget].flat(2).map((bus) => [bus, {}])));
    const remote = [...busesByTarget]
      .map(([target, members]) => ({ target, members }))
      .filter(({ target, members }) => members.some((bus) => bus !== target));
    // Taps write into the list of branches.
    const own = { ...network, branches: [...network.branches] };
    super(own, new Balance(own, undefined, [...remote, ...shunts.coupled]));
    const groups = [...busesByTarget].map(([target, members]) => this.groupOf(target, members, qLimits));
    this.shunts = shunts;
    this.plants = new SharedVoltage(this.balance, () => groups, new Int8Array(network.buses.length));
    this.balance.loops.push(this.plants, ...shunts.loopsFor(this.balance, tapChangers(this.newton)));
    this.rounds = new OuterRounds(this.newton);
  }

  solve(): boolean {
    this.schedule();
    if (!this.solveFromFile() && !this.solveByNarrowing() && !this.solveRestrained()) return false;
    this.readOutputs();
    for (const [bus, units] of this.holders) {
      const mode = this.plants.modes[bus];
      for (const unit of mode === 0 ? [] : units) this.outputs[unit].atLimit = mode > 0 ? 'max' : 'min';
    }
    return true;
  }

  private solveFromFile(): boolean {
    this.startCold();
    if (this.rounds.solve() && this.isNormal()) return true;
    this.startCold();
    return this.solveWithoutGuess() && this.rounds.solve() && this.isNormal();
  }

  /** Where too many plants meet their limits at once, the ranges start wide and narrow in steps. */
  private solveByNarrowing(): boolean {
    const { plants, balance } = this;
    plants.widening = narrowing.widest;
    if (!this.solveFromFile()) return false;
    const last = new Voltages(balance.size);
    for (let step = 1; step <= narrowing.steps; step++) {
      const modes = plants.snapshot();
      last.copy(balance.voltages);
      plants.widening = step < narrowing.steps ? narrowing.widest * narrowing.factor ** step : 0;
      if (this.rounds.solve()) continue;
      if (plants.widening === 0) return false;
      balance.voltages.copy(last);
      plants.restore(modes);
    }
    return this.isNormal();
  }

  /** A set point may be so far out of reach that holding it has no solution, at which its limit could be checked. */
  private solveRestrained(): boolean {
    this.plants.widening = 0;
    this.plants.restrainsAll = true;
    this.startCold();
    return this.rounds.solve() && this.isNormal();
  }

  private startCold(): void {
    this.balance.voltages.copy(this.balance.initialVoltages);
    for (const loop of this.balance.loops) loop.start('cold');
  }

  /** A slack has no reactive limits, as in PSS/E. */
  private groupOf(target: number, members: number[], qLimits: boolean): VoltageGroup {
    const { buses, generators } = this.network;
    const { nodeOfBus } = this.balance.admittances;
    const unitsAt = (bus: number) => (this.holders.get(bus) ?? []).map((unit) => generators[unit]);
    const plants = members.map(
      (bus): Plant => ({
        index: bus,
        node: nodeOfBus[bus],
        weight: unitsAt(bus)[0].reactiveShare ?? 1,
        mayRelease: qLimits && buses[bus].type !== 'slack',
        min: unitsAt(bus).reduce((sum, { qMin }) => sum + qMin, 0),
        max: unitsAt(bus).reduce((sum, { qMax }) => sum + qMax, 0),
      }),
    );
    return { target: nodeOfBus[target], setPoint: unitsAt(members[0])[0].vmSet, plants };
  }
}
