import type { Network } from '@var/model';
import type { Balance } from '../equations/balance.js';
import type { Coupled } from '../equations/couplings.js';
import type { OuterLoop } from '../equations/outer-loop.js';
import { ContinuousShunts, type PlacedShunt } from './continuous-shunts.js';
import { SteppedControls, type SteppedDevice } from './stepped-controls.js';

/** The switched shunts of a network, each given to the outer loop that suits it. */
export class SwitchedShunts {
  readonly all: PlacedShunt[];
  private readonly smooth: PlacedShunt[];
  private readonly stepping: PlacedShunt[];
  private continuous: ContinuousShunts | undefined;
  private stepped: SteppedControls | undefined;

  /** A continuous shunt at one of `plantBuses`, or regulating one, has no equation of its own, and takes steps. */
  constructor({ buses }: Network, plantBuses: Set<number>) {
    this.all = buses.flatMap(({ switchedShunts = [] }, bus) =>
      switchedShunts.map((shunt) => ({ ...shunt, bus })),
    );
    const isSmooth = ({ isContinuous, bus, regulatedBus }: PlacedShunt) =>
      isContinuous &&
      buses[bus].switchedShunts?.length === 1 &&
      !plantBuses.has(bus) &&
      !plantBuses.has(regulatedBus);
    this.smooth = this.all.filter(isSmooth);
    this.stepping = this.all.filter((shunt) => !isSmooth(shunt));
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

  /** Of one of `all`, in the solved balance. */
  susceptanceOf(shunt: PlacedShunt): number {
    const place = this.smooth.indexOf(shunt);
    const solved =
      place < 0 ? this.stepped?.values[this.stepping.indexOf(shunt)] : this.continuous?.susceptance(place);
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
      // They stand next to each other in the list.
      const first = this.stepping.findIndex(({ bus }) => bus === shunt.bus);
      const set = (value: number) => {
        added[k] = value - shunt.initial;
        drawn.addedSusceptance[node] = 0;
        for (let other = first; this.stepping[other]?.bus === shunt.bus; other++)
          drawn.addedSusceptance[node] += added[other];
      };
      return { ...shunt, node, target: nodeOfBus[shunt.regulatedBus], set, effect: () => free[2 * node + 1] };
    });
  }
}
