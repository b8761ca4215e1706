import type { Balance } from '../equations/balance.js';
import type { OuterLoop } from '../equations/outer-loop.js';

/** A source of reactive power whose output falls as its voltage rises: u = middle + half · tanh((reference − V) / width). */
export interface DroopSource {
  node: number;
  middle: number;
  half: number;
  reference: number;
  /** Negative for a reactor, whose setting rises with the voltage. */
  width: number;
  /** Of a susceptance, which injects sign · u · V²; 0 where u is the power itself. */
  sign: number;
}

/** Puts sources on droop. */
export class DroopLoop implements OuterLoop {
  sources: DroopSource[] = [];
  /** Added to every reference. */
  shift = 0;
  /** Multiplies every width. Newton's method finds a flatter curve from further away. */
  flattening = 1;

  constructor(private readonly balance: Balance) {}

  start(): void {}

  keep(): void {}

  outputOf(source: DroopSource): number {
    return source.middle + source.half * this.position(source);
  }

  follow(mismatch: Float64Array): void {
    const { voltages, reactiveByMagnitude } = this.balance;
    reactiveByMagnitude.fill(0);
    for (const source of this.sources) {
      const { node, middle, half, width, sign } = source;
      const vm = voltages.vm[node];
      const position = this.position(source);
      const output = middle + half * position;
      const slope = (-half * (1 - position * position)) / (width * this.flattening);
      const factor = sign === 0 ? 1 : sign * vm * vm;
      mismatch[2 * node + 1] += factor * output;
      reactiveByMagnitude[node] += vm * (factor * slope + 2 * sign * vm * output);
    }
  }

  private position({ node, reference, width }: DroopSource): number {
    return Math.tanh((reference + this.shift - this.balance.voltages.vm[node]) / (width * this.flattening));
  }
}
