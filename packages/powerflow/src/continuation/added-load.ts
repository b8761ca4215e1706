import { dispatchAt } from '@var/model';
import { Participation } from '../tuple/participation.js';
import type { Tuple } from '../tuple/tuple.js';

/**
 * Raises every load of a tuple, P and Q alike, by the factor 1 + loading. The running units share it by their
 * headroom: a distributed balance does so by itself, and otherwise the slack takes only losses and what is left.
 */
export class AddedLoad {
  /** By equation: the load that is energised. */
  private readonly load: Float64Array;
  /** The schedule without added load and, unless the balance is distributed, without the units. */
  private readonly base: Float64Array;
  private readonly headroom: Participation;
  private readonly dispatch: Float64Array;
  /** By island: its active load, and what the outage has made its units take over. */
  private readonly islandLoad: Float64Array;
  private readonly takenOver: Float64Array;
  private atPoint: { point: number; dispatch: Float64Array } | undefined;
  private revision = -1;
  private loading = Number.NaN;

  constructor(private readonly tuple: Tuple) {
    const { study, balance, running } = tuple;
    [this.load, this.base] = [0, 1].map(() => new Float64Array(2 * balance.size));
    [this.islandLoad, this.takenOver] = [0, 1].map(() => new Float64Array(study.lossRatios.length));
    this.headroom = new Participation({ ...study, distributedBalance: true });
    this.dispatch = new Float64Array(running.length);
  }

  /** After the tuple was entered. */
  apply(loading: number): void {
    const { tuple, load, base, headroom, dispatch, islandLoad, takenOver } = this;
    if (this.revision === tuple.revision && this.loading === loading) return;
    const normal = this.startingDispatch();
    if (this.revision !== tuple.revision) this.readSchedule();
    this.loading = loading;
    const { scheduled, drawn } = tuple.balance;
    if (drawn) drawn.growth = 1 + loading;
    for (let k = 0; k < scheduled.length; k++) scheduled[k] = base[k] - loading * load[k];
    if (tuple.study.distributedBalance) return;
    const { islandOfUnit, up, down, roomUp, roomDown } = headroom;
    for (let unit = 0; unit < dispatch.length; unit++) {
      const island = islandOfUnit[unit];
      const wanted = takenOver[island] + loading * islandLoad[island];
      const share =
        wanted < 0
          ? down[unit] * Math.max(wanted, -roomDown[island])
          : up[unit] * Math.min(wanted, roomUp[island]);
      dispatch[unit] = tuple.running[unit] * (normal[unit] + share);
      scheduled[2 * tuple.nodeOfUnit[unit]] += dispatch[unit];
    }
    tuple.dispatch = dispatch;
  }

  /** That of normal operation, with what the contingency itself redispatches. */
  private startingDispatch(): Float64Array {
    const { study, point, changed } = this.tuple;
    if (changed) return changed.dispatch;
    if (this.atPoint?.point !== point) this.atPoint = { point, dispatch: dispatchAt(study, point) };
    return this.atPoint.dispatch;
  }

  private readSchedule(): void {
    const { tuple, load, base, headroom, islandLoad, takenOver } = this;
    const { study, balance, running, lost } = tuple;
    const { buses } = study.network;
    const [{ p, q }, normal] = [tuple.changed?.loads ?? tuple.loads, this.startingDispatch()];
    this.revision = tuple.revision;
    base.set(balance.scheduled);
    islandLoad.fill(0);
    for (let bus = 0; bus < buses.length; bus++) {
      const equation = 2 * balance.admittances.nodeOfBus[bus];
      load[equation] = lost[bus] ? 0 : p[bus];
      load[equation + 1] = lost[bus] ? 0 : q[bus];
      islandLoad[buses[bus].island] += load[equation];
    }
    if (study.distributedBalance) return;
    headroom.assign(tuple.changed?.sharing ?? running, normal, []);
    takenOver.fill(0);
    for (let unit = 0; unit < running.length; unit++) {
      if (!running[unit]) continue;
      base[2 * tuple.nodeOfUnit[unit]] -= tuple.dispatch[unit];
      takenOver[headroom.islandOfUnit[unit]] += tuple.dispatch[unit] - normal[unit];
    }
  }
}
