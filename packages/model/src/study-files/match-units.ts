import type { GridGenerator } from '@var/grid';

/** Market tools round their outputs, and ratings are not always the grid file's to the last digit. */
const TOLERANCE = 0.01;

/** The outputs of a column other than 0, in MW. */
export interface OutputRange {
  least: number;
  most: number;
}

export function outputRange(values: Float64Array): OutputRange {
  const range = { least: Infinity, most: -Infinity };
  for (const value of values) {
    if (!value) continue;
    range.least = Math.min(range.least, value);
    range.most = Math.max(range.most, value);
  }
  return range;
}

/**
 * Pairs the columns of one bus with its units, where no name tells which is which: each column gets a unit whose
 * Pmax holds its outputs, by preference one whose Pmin does too, and of those the one with the narrowest range.
 * Gives a unit for each column, or nothing for one that none is left for.
 */
export function matchUnits(columns: OutputRange[], units: GridGenerator[]): (GridGenerator | undefined)[] {
  const narrowFirst = units.toSorted((a, b) => a.pMaxMw - a.pMinMw - (b.pMaxMw - b.pMinMw) || 0);
  const holdsMost = ({ most }: OutputRange, { pMaxMw }: GridGenerator) => most <= pMaxMw * (1 + TOLERANCE);
  const holdsAll = (column: OutputRange, unit: GridGenerator) =>
    holdsMost(column, unit) && column.least >= unit.pMinMw - TOLERANCE * Math.abs(unit.pMinMw);
  const columnOf = new Map<GridGenerator, number>();

  /** Takes a free unit, or else one whose column can move to another. */
  function place(column: number, fits: typeof holdsAll, tried: Set<GridGenerator>): boolean {
    const able = narrowFirst.filter((unit) => fits(columns[column], unit) && !tried.has(unit));
    const unit =
      able.find((one) => !columnOf.has(one)) ??
      able.find((one) => !tried.has(one) && place(columnOf.get(one) as number, fits, tried.add(one)));
    if (unit) columnOf.set(unit, column);
    return unit !== undefined;
  }

  // A column of zeros fits any unit, so it comes last.
  const largestFirst = [...columns.keys()].sort((a, b) => columns[b].most - columns[a].most || 0);
  for (const column of largestFirst)
    if (!place(column, holdsAll, new Set())) place(column, holdsMost, new Set());
  const unitOf = new Map([...columnOf].map(([unit, column]) => [column, unit]));
  return columns.map((_, column) => unitOf.get(column));
}
