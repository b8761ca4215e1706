import { xoroshiro128plus } from 'pure-rand';

/** Standard normal numbers. Each `stream` of a seed is a separate part of the generator's cycle. */
export function normalNumbers(seed: number, stream: number): () => number {
  const generator = xoroshiro128plus(seed);
  // The first jump also mixes the seed, which the first outputs would show.
  for (let jumps = 0; jumps <= stream; jumps++) generator.unsafeJump?.();
  const uniform = () => ((generator.unsafeNext() >>> 0) + 0.5) / 2 ** 32;
  // Box and Muller's transform.
  return () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
}
