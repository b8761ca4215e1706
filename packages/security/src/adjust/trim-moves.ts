import type { PointSettings } from '@var/model';
import type { Engine } from '../engine.js';
import { adjust } from './adjust.js';
import { read } from './reading.js';

type Move = PointSettings['moves'][number];

/**
 * Makes the corrective moves of secure settings as few and small as we can find, since an operator has
 * to carry them out. Every move that it returns has passed a power flow. `stepped` banks stay on their steps.
 */
export function trimMoves(
  engine: Engine,
  point: number,
  sizes: Float64Array,
  settings: PointSettings,
  stepped: number[],
): PointSettings {
  const { flow } = engine;
  const { normal } = settings;
  const holds = (move: Move) => read(flow, point, sizes, { normal, moves: [move] }, [move.state]).secure;

  /** The shortest move that uses only `free` controls, but for the stepped banks, which stay as in `move`. */
  const shortest = (move: Move, free: number[]): Move | undefined => {
    const values = normal.map((value, k) => (stepped.includes(k) ? move.values[k] : value));
    const frozen = new Set([...normal.keys()].filter((k) => !free.includes(k)));
    const solution = {
      point,
      states: [move.state],
      settings: { normal, moves: [{ state: move.state, values }] },
    };
    const attempt = adjust(engine, solution, { sizes, frozen, keepNormal: true, onlyListed: true });
    return attempt.secure ? attempt.settings.moves[0] : undefined;
  };

  const trim = (given: Move): Move[] => {
    if (holds({ state: given.state, values: normal })) return [];
    let move = given;
    // The shortest move touches every control a little. Keep the half that does most, again and again.
    let free = [...normal.keys()].filter((k) => flow.controls[k].reach > 0 && !stepped.includes(k));
    while (free.length > 0) {
      const shorter = shortest(move, free);
      if (!shorter) break;
      move = shorter;
      const share = (k: number) => Math.abs(move.values[k] - normal[k]) / Math.min(flow.controls[k].reach, 1);
      free = free.filter((k) => share(k) > 0).sort((a, b) => share(b) - share(a));
      free = free.slice(0, free.length >> 1);
    }
    for (const k of normal.keys()) {
      const without = { state: move.state, values: move.values.with(k, normal[k]) };
      if (move.values[k] !== normal[k] && holds(without)) move = without;
    }
    return [move];
  };
  return { normal, moves: settings.moves.flatMap(trim) };
}
