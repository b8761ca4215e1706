import { forceCollide, forceLink, forceSimulation } from 'd3-force';
import type { NetworkChart } from '../../src/charts.js';

export interface Point {
  x: number;
  y: number;
}

/** Up to this many buses, a layout can afford to weigh every pair of them. */
export const SMALL_GRID_BUSES = 130;

const ROUNDS = 40;
const TICKS_A_ROUND = 4;

/**
 * Places the buses in a box so that their distances follow the number of branches between them
 * (stress minimisation). d3-force seeds its own random numbers, so one grid always gets one picture.
 */
export function layOut({ buses, links }: NetworkChart, width: number, height: number): Point[] {
  const points = buses.map(() => ({}) as Point);
  const pairs = hopsBetween(buses.length, links);
  const springs = forceLink<Point, (typeof pairs)[number]>(pairs).distance(({ hops }) => hops);
  const simulation = forceSimulation(points)
    .force('springs', springs)
    .alphaDecay(0)
    .velocityDecay(0.7)
    .stop();
  // Distant pairs pull as hard as neighbours at first, which unfolds the grid; then less and less.
  const longest = Math.max(1, ...pairs.map(({ hops }) => hops));
  for (let round = 0; round < ROUNDS; round++) {
    const step = longest ** 2 * (0.05 / longest ** 2) ** (round / (ROUNDS - 1));
    springs.strength(({ hops }) => Math.min(1, step / hops ** 2));
    simulation.tick(TICKS_A_ROUND);
  }
  turnLengthwise(points, width < height);
  stretch(points, width, height);
  const room = Math.min(26, 0.3 * Math.sqrt((width * height) / points.length));
  simulation
    .force('springs', null)
    .force('room', forceCollide(room))
    .force('clear', () => pushOffLinks(points, links, 0.8 * room))
    .tick(60);
  stretch(points, width, height);
  return points;
}

/** A bus that lies on a link of two others would look connected to them. */
function pushOffLinks(points: Point[], links: NetworkChart['links'], clearance: number): void {
  for (const [from, to] of links) {
    const [a, b] = [points[from], points[to]];
    const length = Math.hypot(b.x - a.x, b.y - a.y);
    const [ux, uy] = [(b.x - a.x) / length, (b.y - a.y) / length];
    for (const point of points) {
      const along = (point.x - a.x) * ux + (point.y - a.y) * uy;
      const across = (point.y - a.y) * ux - (point.x - a.x) * uy;
      const isNear = along > 0 && along < length && Math.abs(across) < clearance;
      if (!isNear || point === a || point === b) continue;
      const push = 0.5 * (across < 0 ? -clearance - across : clearance - across);
      point.x -= push * uy;
      point.y += push * ux;
    }
  }
}

/** Every pair of buses. Those that nothing connects lie as far apart as the furthest that are. */
function hopsBetween(count: number, links: NetworkChart['links']) {
  const hops = Array.from({ length: count }, () => new Array<number>(count).fill(Infinity));
  for (const [from, to] of links) hops[from][to] = hops[to][from] = 1;
  for (const [via, viaRow] of hops.entries())
    for (const row of hops)
      for (let to = 0; to < count; to++) row[to] = Math.min(row[to], row[via] + viaRow[to]);
  const furthest = Math.max(2, ...hops.flat().filter(Number.isFinite));
  return hops.flatMap((row, source) =>
    row.slice(0, source).map((length, target) => ({ source, target, hops: Math.min(length, furthest) })),
  );
}

/** Turns the principal axis along the longer side of the box. */
export function turnLengthwise(points: Point[], isUpright: boolean): void {
  const mean = (of: (point: Point) => number) =>
    points.reduce((sum, point) => sum + of(point), 0) / points.length;
  const [cx, cy] = [mean(({ x }) => x), mean(({ y }) => y)];
  const covariance = mean(({ x, y }) => (x - cx) * (y - cy));
  const axis =
    Math.atan2(
      2 * covariance,
      mean(({ x, y }) => (x - cx) ** 2 - (y - cy) ** 2),
    ) / 2;
  const angle = (isUpright ? Math.PI / 2 : 0) - axis;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  for (const point of points)
    [point.x, point.y] = [cos * point.x - sin * point.y, sin * point.x + cos * point.y];
}

export function stretch(points: Point[], width: number, height: number): void {
  for (const [axis, size] of [
    ['x', width],
    ['y', height],
  ] as const) {
    const values = Float64Array.from(points, (point) => point[axis]).sort();
    const [low, span] = [values[0], values[values.length - 1] - values[0]];
    for (const point of points) point[axis] = span > 1e-3 ? ((point[axis] - low) / span) * size : size / 2;
  }
}
