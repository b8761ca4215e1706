import {
  branchKey,
  type Grid,
  type GridBranch,
  type GridBus,
  type GridControl,
  type GridGenerator,
  generatorKey,
  type Network,
} from '@var/grid';
import { isSpreadsheetDate, listed, quote } from '@var/text';
import { append } from '../append.js';
import type { KeyPath } from './key-path.js';
import { NameIndex } from './name-index.js';
import type { Reading } from './reading.js';

/** Why a reference names nothing in the network. `isIdle` says that the grid file has it, out of service. */
export interface Miss {
  message: string;
  isIdle: boolean;
  /** It is what a spreadsheet makes of an id. */
  isDate?: boolean;
}

export const MADE_A_DATE =
  'a spreadsheet has likely made a date of an id such as 2-1: format the column as text, and enter the ids again';

const endsOf = (key: string) => key.split('-', 2).join('-');

/**
 * Finds the elements that a study names. The `find` methods give a `Miss`; the others report it at a key
 * and give nothing, as they do for a reference that the schema has already refused.
 */
export class Elements {
  private readonly buses: Map<number, number>;
  private readonly branches: Map<string, number>;
  private readonly units = new Map<string, number[]>();
  private readonly gridUnits: Map<string, GridGenerator>;
  private readonly unitsByName: Map<string | undefined, GridGenerator>;
  private readonly gridBuses: Set<number>;
  private readonly named: {
    buses: NameIndex<GridBus>;
    branches: NameIndex<GridBranch>;
    generators: NameIndex<GridGenerator>;
  };
  /** Ids in the grid file, by the bus or buses at which they stand. */
  private readonly gridIds = new Map<string, string[]>();

  constructor(
    private readonly reading: Reading,
    readonly grid: Grid,
    readonly network: Network,
    /** By number: what the grid file calls a bus, which `network.busNames` may have replaced. */
    readonly fileBusNames: ReadonlyMap<number, string>,
    readonly gridControls?: GridControl[],
  ) {
    this.buses = new Map(network.buses.map(({ id }, index) => [id, index]));
    this.branches = new Map(network.branches.map(({ id }, index) => [branchKey(id), index]));
    network.generators.forEach(({ id, bus }, index) => {
      append(this.units, generatorKey(id), index);
      append(this.units, String(network.buses[bus].id), index);
    });
    this.named = {
      buses: new NameIndex(grid.buses),
      branches: new NameIndex(grid.branches),
      generators: new NameIndex(grid.generators),
    };
    this.gridUnits = new Map(grid.generators.map((unit) => [generatorKey(unit.id), unit]));
    // A name that is a number would hide the bus of that number.
    const withNames = grid.generators.filter(({ name }) => name && !/^\d+$/.test(name));
    this.unitsByName = new Map(withNames.map((unit) => [unit.name?.toUpperCase(), unit]));
    this.gridBuses = new Set(grid.buses.map(({ id }) => id));
    for (const { id } of grid.branches) append(this.gridIds, endsOf(branchKey(id)), id);
    for (const { id, bus } of grid.generators) append(this.gridIds, String(bus), id);
  }

  /** By bus of the network: its area in the grid file. */
  areas(): (number | undefined)[] {
    const areaOf = new Map(this.grid.buses.map(({ id, area }) => [id, area]));
    return this.network.buses.map(({ id }) => areaOf.get(id));
  }

  /** A number is first of all the bus's number, and text its name or mRID. */
  findBus(reference: number | string): number | Miss {
    const isNumber = typeof reference === 'number' && this.gridBuses.has(reference);
    const named = isNumber ? undefined : this.named.buses.find(String(reference));
    const id = named?.id ?? Number(reference);
    const [found, isIdle] = [this.buses.get(id), this.gridBuses.has(id)];
    if (found !== undefined) return found;
    const shown = typeof reference === 'number' ? reference : quote(reference);
    if (isIdle) return { isIdle, message: `bus ${shown} is not energised` };
    const byNumber = typeof reference === 'number' ? '' : '; a bus of this grid goes by its number';
    const advice = this.named.buses.isEmpty ? byNumber : this.named.buses.advice(String(reference));
    return { isIdle, message: `the grid has no bus ${shown}${advice}` };
  }

  /** The windings in service of the three-winding transformer with this name or mRID, which its star bus bears. */
  findWindings(reference: string): { name: string; branches: number[] } | undefined {
    const star = this.named.branches.find(reference) ? undefined : this.named.buses.find(reference);
    if (star?.baseKv !== 0) return undefined;
    const { branches } = this.network;
    const windings = [...branches.keys()].filter((branch) => branches[branch].to === this.buses.get(star.id));
    return windings.length > 0 ? { name: star.name ?? reference, branches: windings } : undefined;
  }

  findBranch(reference: string): number | Miss {
    const key = branchKey(this.named.branches.find(reference)?.id ?? reference);
    const found = this.branches.get(key);
    if (found !== undefined) return found;
    const parallel = this.gridIds.get(endsOf(key)) ?? [];
    const isIdle = parallel.some((id) => branchKey(id) === key);
    if (isIdle) return { isIdle, message: `branch ${reference} is not in service` };
    if (!this.named.branches.isEmpty && parallel.length === 0)
      return {
        isIdle,
        message: `the grid has no branch ${quote(reference)}${this.named.branches.advice(reference)}`,
      };
    const form = /^\d+-\d+(?:-|$)/.test(key) ? '' : '; a branch is from-to or from-to-circuit';
    const advice = parallel.length > 0 ? `; between these buses it has ${listed(parallel)}` : form;
    return { isIdle, message: `the grid has no branch ${quote(reference)}${advice}` };
  }

  /** The one generator of the grid file with this id or name, in service or not. `G3-1` is 3-1. */
  gridGenerator(reference: string): GridGenerator | undefined {
    const byId = (id: string) => this.gridUnits.get(generatorKey(id));
    return (
      byId(reference) ??
      this.unitsByName.get(reference.trim().toUpperCase()) ??
      this.named.generators.find(reference) ??
      byId(reference.replace(/^G(?:en)?[ _]?(?=\d)/i, ''))
    );
  }

  findGenerators(reference: string): number[] | Miss {
    const named = this.gridGenerator(reference) ?? this.named.buses.find(reference);
    const key = generatorKey(String(named?.id ?? reference));
    const found = this.units.get(key);
    if (found) return found;
    const [bus] = key.split('-');
    const beside = this.gridIds.get(bus) ?? [];
    const isIdle = beside.some((id) => key === bus || generatorKey(id) === key);
    if (isIdle) return { isIdle, message: `generator ${reference} is not in service` };
    if (!this.named.generators.isEmpty && beside.length === 0)
      return {
        isIdle,
        message: `the grid has no generator ${quote(reference)}${this.named.generators.advice(reference)}`,
      };
    if (isSpreadsheetDate(reference) && !this.gridBuses.has(Number(reference)))
      return {
        isIdle,
        isDate: true,
        message: `the grid has no generator ${quote(reference)}; ${MADE_A_DATE}`,
      };
    const form = /^\d+$/.test(bus) ? '' : '; a generator is bus or bus-unit';
    const advice = beside.length > 0 ? `; at this bus it has ${listed(beside)}` : form;
    return { isIdle, message: `the grid has no generator ${quote(reference)}${advice}` };
  }

  bus(id: number | string | undefined, path: KeyPath): number | undefined {
    return id === undefined ? undefined : this.report(this.findBus(id), path, false);
  }

  branch(reference: string | undefined, path: KeyPath): number | undefined {
    return reference === undefined ? undefined : this.report(this.findBranch(reference), path, false);
  }

  /** To retire or describe a generator that is out of service does no harm, so `mayBeIdle` makes it a warning. */
  generators(references: (string | number)[] = [], path: KeyPath, mayBeIdle: boolean): number[] {
    return references.flatMap((reference, index) => this.generator(reference, [...path, index], mayBeIdle));
  }

  generator(reference: string | number | undefined, path: KeyPath, mayBeIdle: boolean): number[] {
    if (reference === undefined) return [];
    return this.report(this.findGenerators(String(reference)), path, mayBeIdle) ?? [];
  }

  private report<Found extends number | number[]>(found: Found | Miss, path: KeyPath, mayBeIdle: boolean) {
    if (!isMiss(found)) return found;
    if (found.isIdle && mayBeIdle) this.reading.warn(path, found.message);
    else this.reading.fail(path, found.message);
  }
}

export function noSuchArea(area: number, areas: (number | undefined)[]): string {
  const known = [...new Set(areas)].filter((one) => one !== undefined).sort((a, b) => a - b);
  return `the grid has no energised bus in area ${area}; its areas are ${listed(known, 16) || 'not given'}`;
}

export function isMiss(found: number | number[] | Miss): found is Miss {
  return typeof found === 'object' && !Array.isArray(found);
}
