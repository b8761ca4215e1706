import { unsafeUniformIntDistribution, xoroshiro128plus } from 'pure-rand';

/** Seeded choices. Numbers have three decimals, so that a study reads well and every YAML reader agrees on them. */
export class Dice {
  private readonly generator;

  constructor(seed: number) {
    this.generator = xoroshiro128plus(seed);
    // Neighbouring seeds start alike.
    this.generator.unsafeJump?.();
  }

  whole(min: number, max: number): number {
    return unsafeUniformIntDistribution(min, max, this.generator);
  }

  between(min: number, max: number): number {
    return this.whole(Math.round(1000 * min), Math.round(1000 * max)) / 1000;
  }

  chance(probability: number): boolean {
    return this.between(0, 1) < probability;
  }

  one<T>(items: readonly T[]): T {
    return items[this.whole(0, items.length - 1)];
  }

  some<T>(items: readonly T[], count: number): T[] {
    const left = [...items];
    return Array.from(
      { length: Math.min(count, left.length) },
      () => left.splice(this.whole(0, left.length - 1), 1)[0],
    );
  }
}
