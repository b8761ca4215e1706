import type { FixedInjection, Grid, GridBranch, GridBus, GridGenerator } from '../grid.js';
import { GRID_SETTINGS } from '../settings.js';
import type { Findings } from './findings.js';

/** Both formats number the bus types from 1 in this order. */
const BUS_TYPES = ['pq', 'pv', 'slack', 'isolated'] as const;

type Line = number | undefined;

/** A grid that a reader is filling, with the checks that hold for any format. */
export class GridDraft {
  readonly grid: Grid;
  private readonly buses = new Map<number, GridBus>();
  private readonly counts = new Map<string, number>();

  constructor(
    baseMva: number,
    line: Line,
    readonly findings: Findings,
  ) {
    if (!(baseMva > 0 && baseMva < Infinity))
      findings.refuse(`the system base is ${baseMva} MVA, and must be above 0`, line);
    this.grid = { baseMva, buses: [], generators: [], branches: [], fixedInjections: [] };
  }

  /** How often this key has come up, this time included. */
  count(key: string): number {
    const count = (this.counts.get(key) ?? 0) + 1;
    this.counts.set(key, count);
    return count;
  }

  busType(code: number, bus: number, line: Line): GridBus['type'] {
    if (code === 0) {
      this.findings.count('buses of type 0 hold their voltage if they have a generator', bus, line);
      return 'pv';
    }
    return (
      BUS_TYPES[code - 1] ?? this.findings.refuse(`the bus type is ${code}, and must be 1, 2, 3 or 4`, line)
    );
  }

  findBus(id: number): GridBus | undefined {
    return this.buses.get(id);
  }

  bus(id: number, line: Line): GridBus {
    return this.buses.get(id) ?? this.findings.refuse(`bus ${id} is not in the bus data`, line);
  }

  addBus(bus: GridBus, line: Line): void {
    const { findings, buses } = this;
    if (!Number.isSafeInteger(bus.id) || bus.id < 0) findings.refuse(`${bus.id} is not a bus number`, line);
    if (buses.has(bus.id)) findings.refuse(`bus ${bus.id} is defined twice`, line);
    if (buses.size === GRID_SETTINGS.maxBuses)
      findings.refuse(`the grid has more than the limit of ${GRID_SETTINGS.maxBuses} buses`, line);
    buses.set(bus.id, bus);
    this.grid.buses.push(bus);
  }

  addGenerator(generator: GridGenerator, line: Line): void {
    this.bus(generator.bus, line);
    this.checkSize(line);
    this.grid.generators.push(generator);
  }

  addBranch(branch: GridBranch, line: Line): void {
    const { id, from, to, ratio, rateMva } = branch;
    const refuse = (cause: string) => this.findings.refuse(`branch ${id} ${cause}`, line);
    this.bus(from, line);
    this.bus(to, line);
    if (branch.inService && from === to) {
      this.findings.count('branches that start and end at the same bus are left out', id, line);
      branch.inService = false;
    }
    if (!(ratio >= 0 && ratio < Infinity)) refuse(`has a ratio of ${ratio}`);
    if (!Number.isFinite(branch.r + branch.x)) refuse('has no finite impedance');
    if (rateMva < 0)
      this.findings.count('branches with a negative rating are taken to have no limit', id, line);
    if (rateMva < 0 || rateMva === Infinity) branch.rateMva = 0;
    for (const key of ['rateBMva', 'rateCMva'] as const) {
      const rating = branch[key] ?? 0;
      if (!(rating > 0 && rating < Infinity)) delete branch[key];
    }
    this.checkSize(line);
    this.grid.branches.push(branch);
  }

  addInjection(injection: FixedInjection, line: Line): void {
    this.checkSize(line);
    this.grid.fixedInjections.push(injection);
  }

  /** The ends of a DC line, which carries nothing if either is isolated. */
  addDcLine(ends: FixedInjection[], line: Line): void {
    if (ends.map(({ bus }) => this.bus(bus, line).type).includes('isolated')) return;
    const name = ends.map(({ bus }) => bus).join('-');
    if (!ends.every(({ pMw, qMvar }) => Number.isFinite(pMw + qMvar)))
      this.findings.refuse(`the data of DC line ${name} give no finite power`, line);
    this.findings.count('DC lines are fixed injections of their scheduled power', name, line);
    for (const end of ends) this.addInjection(end, line);
  }

  private checkSize(line: Line): void {
    const { generators, branches, fixedInjections } = this.grid;
    if (generators.length + branches.length + fixedInjections.length === GRID_SETTINGS.maxElements)
      this.findings.refuse(`the grid has more than the limit of ${GRID_SETTINGS.maxElements} elements`, line);
  }
}
