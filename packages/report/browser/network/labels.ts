import type { Point } from './layout.js';

/** By its centre. */
export interface Box extends Point {
  width: number;
  height: number;
}

export interface Label {
  /** The symbol that it names. */
  symbol: Box;
  width: number;
  height: number;
  /** Whether it may stand off its symbol to find room. */
  isEssential: boolean;
}

const SIDES = [
  [0, -1],
  [0, 1],
  [1, 0],
  [-1, 0],
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1],
];

/** How far an essential label may stand off its symbol, where all sides are taken. */
const STAND_OFFS_PX = [0, 14, 28, 44, 64];

const REACH_PX = Math.max(...STAND_OFFS_PX) + 20;

function overlap(a: Box, b: Box): number {
  const along = (distance: number, sizes: number) => Math.max(0, sizes / 2 - Math.abs(distance));
  return along(a.x - b.x, a.width + b.width) * along(a.y - b.y, a.height + b.height);
}

/**
 * Puts each label in turn on the side of its symbol where it covers no symbol or label, and least of
 * the `lines`. One that has no such side is left out, though an essential one may cover a plain symbol.
 */
export function placeLabels(
  labels: Label[],
  lines: [Point, Point][],
  frame: Box,
): ((Box & { standsOff: boolean }) | undefined)[] {
  const taken = labels.map(({ symbol }) => symbol);
  const plain = new Set(labels.flatMap(({ symbol, isEssential }) => (isEssential ? [] : symbol)));
  const dots = lines.flatMap(([a, b]) => {
    const steps = Math.ceil(Math.hypot(b.x - a.x, b.y - a.y) / 6);
    const between = (from: number, to: number, k: number) => from + ((to - from) * k) / steps;
    return Array.from({ length: steps }, (_, k) => ({
      x: between(a.x, b.x, k),
      y: between(a.y, b.y, k),
      width: 1,
      height: 1,
    }));
  });
  const slack = (size: number, frameSize: number) => Math.max(0, (frameSize - size) / 2);
  const within = (value: number, centre: number, room: number) =>
    Math.min(centre + room, Math.max(centre - room, value));

  return labels.map(({ symbol, width, height, isEssential }) => {
    const places = (isEssential ? STAND_OFFS_PX : [0]).flatMap((standOff) =>
      SIDES.map(([right, down]) => ({ right, down, standOff })),
    );
    const isNear = (other: Box) =>
      Math.abs(other.x - symbol.x) < other.width + width + REACH_PX &&
      Math.abs(other.y - symbol.y) < other.height + height + REACH_PX;
    const [nearDots, nearTaken] = [dots.filter(isNear), taken.filter(isNear)];
    const [best] = places
      .map(({ right, down, standOff }) => {
        const reach = right !== 0 && down !== 0 ? 0.7 : 1;
        const x = within(
          symbol.x + (right * (reach * (symbol.width + 2 * standOff) + width + 2)) / 2,
          frame.x,
          slack(width, frame.width),
        );
        const y = within(
          symbol.y + (down * (symbol.height + 2 * reach * standOff + height + 1)) / 2,
          frame.y,
          slack(height, frame.height),
        );
        const box = { x, y, width, height, standsOff: standOff > 0 };
        const covers = (boxes: Box[]) => boxes.reduce((sum, other) => sum + overlap(box, other), 0);
        const covered = covers(nearTaken.filter((other) => !isEssential || !plain.has(other)));
        return {
          box,
          covered,
          cost:
            100 * covered +
            covers(nearTaken) +
            2 * standOff +
            nearDots.filter((dot) => overlap(box, dot) > 0).length,
        };
      })
      .sort((a, b) => a.cost - b.cost);
    if (best.covered > 6) return undefined;
    taken.push(best.box);
    return best.box;
  });
}
