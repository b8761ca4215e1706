import type { Network, ShuntChange } from '@var/model';
import type { Balance } from '../equations/balance.js';
import type { Coupled } from '../equations/couplings.js';
import type { OuterLoop } from '../equations/outer-loop.js';
import { ContinuousShunts, type PlacedShunt } from './continuous-shunts.js';
import { SteppedControls, type SteppedDevice } from './stepped-controls.js';

/** The buses that have a plant, or that one regulates. Where it is only a candidate, `isBuilt` tells. */
export type PlantBuses = Map<number, { isBuilt?: () => boolean }>;

/**
 * The switched shunts of a network, each given to the outer loop that suits it. A continuous shunt has an equation of
 * its own unless a plant has that of its bus, or holds its regulated bus; then it takes steps. Beside a candidate it
 * is in both loops, and acts in one.
 */
export class SwitchedShunts {
  readonly all: PlacedShunt[];
  private readonly smooth: PlacedShunt[];
  private readonly stepping: PlacedShunt[];
  private continuous: ContinuousShunts | undefined;
  private stepped: SteppedControls | undefined;

  constructor({ buses }: Network, plantBuses: PlantBuses) {
    this.all = buses.flatMap(({ switchedShunts = [] }, bus) =>
      switchedShunts.map((shunt): PlacedShunt => {
        const plants = [bus, shunt.regulatedBus].flatMap((at) => plantBuses.get(at) ?? []);
        const alwaysSteps =
          !shunt.isContinuous || switchedShunts.length > 1 || plants.some(({ isBuilt }) => !isBuilt);
        const stepsNow = () => alwaysSteps || plants.some(({ isBuilt }) => isBuilt?.());
        return { ...shunt, bus, mayStep: alwaysSteps || plants.length > 0, alwaysSteps, stepsNow };
      }),
    );
    this.smooth = this.all.filter(({ alwaysSteps }) => !alwaysSteps);
    this.stepping = this.all.filter(({ mayStep }) => mayStep);
  }

  /** What the balance must be built with. */
  get coupled(): Coupled[] {
    return this.smooth.map(({ bus, regulatedBus }) => ({ target: regulatedBus, members: [bus] }));
  }

  /** Their loops, which come after those of the plants. `taps` step together with the shunts. */
  loopsFor(balance: Balance, taps: SteppedDevice[] = []): OuterLoop[] {
    const { couplings, drawn } = balance;
    if (couplings && drawn && this.smooth.length > 0)
      this.continuous = new ContinuousShunts(balance, couplings, drawn, this.smooth);
    const devices = [...this.steppedDevices(balance), ...taps];
    if (devices.length > 0) this.stepped = new SteppedControls(balance, devices);
    return [this.continuous, this.stepped].filter((loop) => loop !== undefined);
  }

  switchOutage(changes: ShuntChange[], isOut: boolean): void {
    for (const { bus, outSwitched = [] } of changes)
      for (const shunt of this.all)
        if (shunt.bus === bus && outSwitched.includes(shunt.id)) shunt.isOut = isOut;
  }

  /** Of one of `all`, in the solved balance. */
  susceptanceOf(shunt: PlacedShunt): number {
    const solved = shunt.stepsNow()
      ? this.stepped?.values[this.stepping.indexOf(shunt)]
      : this.continuous?.susceptance(this.smooth.indexOf(shunt));
    return solved ?? shunt.initial;
  }

  /** By node: what they add to their initial values in the solved balance. */
  addedByNode({ drawn, admittances }: Balance): Float64Array | undefined {
    if (!drawn || this.all.length === 0) return undefined;
    const added = drawn.addedSusceptance.slice();
    this.smooth.forEach(({ bus, initial }, k) => {
      if (this.continuous) added[admittances.nodeOfBus[bus]] = this.continuous.susceptance(k) - initial;
    });
    return added;
  }

  private steppedDevices({ admittances: { nodeOfBus }, drawn, free }: Balance): SteppedDevice[] {
    if (!drawn) return [];
    const added = this.stepping.map(() => 0);
    return this.stepping.map((shunt, k) => {
      const node = nodeOfBus[shunt.bus];
      // Those of one bus stand next to each other in the list.
      const first = this.stepping.findIndex(({ bus }) => bus === shunt.bus);
      const set = (value: number) => {
        if (!shunt.stepsNow()) return;
        added[k] = value - shunt.initial;
        drawn.addedSusceptance[node] = 0;
        for (let other = first; this.stepping[other]?.bus === shunt.bus; other++)
          drawn.addedSusceptance[node] += added[other];
      };
      const effect = () => (shunt.stepsNow() ? free[2 * node + 1] : 0);
      return {
        ...shunt,
        node,
        target: nodeOfBus[shunt.regulatedBus],
        set,
        effect,
        isIdle: () => Boolean(shunt.isOut),
      };
    });
  }
}
