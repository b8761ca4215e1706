import type { Dice } from './dice.js';

/** Candidates of a random mix of types, for buses that may need production and buses that may need absorption. */
export function randomCandidates(dice: Dice, weakBuses: number[], highBuses: number[]): object[] {
  const mix = dice.one(['banks', 'banks', 'steps', 'optional', 'required']);
  const stepMvar = mix === 'steps' ? dice.one([2, 5, 10]) : undefined;
  const bank = (type: string) => (bus: number) => ({
    bus,
    type,
    costPerMvar: dice.between(7, 11),
    maxMvar: 600,
    stepMvar,
  });
  const banks = [...weakBuses.map(bank('capacitor')), ...highBuses.map(bank('reactor'))];
  if (mix !== 'optional' && mix !== 'required') return banks;

  const dynamic = weakBuses.slice(0, dice.whole(1, 3)).flatMap((bus) =>
    dice.some(['svc', 'statcom', 'synchronous-condenser'], dice.whole(1, 2)).map((type) => ({
      bus,
      type,
      costPerMvar: dice.between(25, 55),
      maxMvar: 600,
      required: mix === 'required',
    })),
  );
  // Without capacitors at the weakest buses, the dynamic assets have work to do.
  return [...dynamic, ...banks.slice(dice.whole(0, 3))];
}
