import type { Balance } from '../equations/balance.js';
import type { Deadband, OuterLoop } from '../equations/outer-loop.js';
import { SETTINGS } from '../settings.js';

const { steps: STEPS } = SETTINGS;

/** A shunt or a tap changer that moves while a voltage is outside its band. */
export interface SteppedDevice {
  /** Nodes: one whose equations it changes, and the one that it regulates. */
  node: number;
  target: number;
  vmLow: number;
  vmHigh: number;
  initial: number;
  /** Rising. A continuous device takes any value between the first and the last. */
  positions: number[];
  isContinuous: boolean;
  set(value: number): void;
  /** At a solution: 1 if the voltage rises with the value, −1 if it falls, 0 if it does not follow. */
  effect(): number;
  /** Whether a contingency has it out. It then stays at `initial`. */
  isIdle?(): boolean;
}

/**
 * At a solution where all other controls are stable, each device whose voltage is outside its band takes one step.
 * Where a step is wider than the band, it stays on the side that is nearer. A continuous device halves its step
 * whenever it turns. So all come to rest.
 */
export class SteppedControls implements OuterLoop {
  readonly values: Float64Array;
  private readonly keptValues: Float64Array;
  /** By device: the direction of its last step, how far outside the band it was before, and how often it turned. */
  private readonly lastDirection: Int8Array;
  private readonly lastGap: Float64Array;
  private readonly turns: Uint8Array;
  private stepsLeft = 0;

  constructor(
    private readonly balance: Balance,
    private readonly devices: SteppedDevice[],
  ) {
    this.values = Float64Array.from(devices, ({ initial }) => initial);
    this.keptValues = this.values.slice();
    this.lastDirection = new Int8Array(devices.length);
    this.lastGap = new Float64Array(devices.length);
    this.turns = new Uint8Array(devices.length);
  }

  start(from: 'cold' | 'kept'): void {
    const { devices } = this;
    for (let k = 0; k < devices.length; k++)
      this.move(k, from === 'cold' || devices[k].isIdle?.() ? devices[k].initial : this.keptValues[k]);
    this.lastDirection.fill(0);
    this.turns.fill(0);
    this.stepsLeft = STEPS.maxRounds;
  }

  keep(): void {
    this.keptValues.set(this.values);
  }

  follow(): void {}

  check(deadband: Deadband, _isCycling: boolean, changed: number[]): 'stable' | 'stepped' {
    if (changed.length > 0 || deadband.voltage > STEPS.tolerance.continuous || this.stepsLeft === 0)
      return 'stable';
    // All decide on the same solution before any moves.
    const moves = this.devices.map((_, k) => this.nextValue(k));
    moves.forEach((value, k) => {
      if (value === this.values[k]) return;
      this.move(k, value);
      changed.push(this.devices[k].node);
    });
    if (changed.length === 0) return 'stable';
    this.stepsLeft--;
    return 'stepped';
  }

  private move(k: number, value: number): void {
    this.values[k] = value;
    this.devices[k].set(value);
  }

  private nextValue(k: number): number {
    const device = this.devices[k];
    const { target, vmLow, vmHigh, isContinuous } = device;
    const { voltages, free, couplings } = this.balance;
    const value = this.values[k];
    const vm = voltages.vm[target];
    const gap = Math.max(vmLow - vm, vm - vmHigh);
    const kind = isContinuous ? 'continuous' : 'discrete';
    if (gap <= STEPS.tolerance[kind] || !free[2 * target + 1] || couplings?.isHeld(target)) return value;
    const direction = (vm < vmLow ? 1 : -1) * device.effect();
    if (direction === 0 || device.isIdle?.()) return value;
    if (direction === -this.lastDirection[k]) {
      if (this.turns[k] === STEPS.maxTurns[kind] || (!isContinuous && gap <= this.lastGap[k])) return value;
      this.turns[k]++;
    }
    const next = stepFrom(device, value, direction, this.turns[k]);
    if (next === value) return value;
    this.lastDirection[k] = direction;
    this.lastGap[k] = gap;
    return next;
  }
}

function stepFrom(
  { positions, isContinuous }: SteppedDevice,
  value: number,
  direction: number,
  turns: number,
): number {
  const [min, max] = [positions[0], positions[positions.length - 1]];
  if (isContinuous) {
    const next = value + (direction * (max - min) * STEPS.firstShare) / 2 ** turns;
    return Math.min(Math.max(next, Math.min(min, value)), Math.max(max, value));
  }
  // A file rounds the present value, which is then not quite its position.
  const rounding = STEPS.rounding * (max - min);
  const next =
    direction > 0
      ? positions.find((position) => position > value + rounding)
      : positions.findLast((position) => position < value - rounding);
  return next ?? value;
}
