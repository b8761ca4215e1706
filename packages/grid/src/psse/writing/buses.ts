import type { GridGenerator } from '../../grid.js';
import { oneLine } from '../../writing/values.js';
import { busNumber, isKeptFacts, type RawWriting, type SectionWriter } from './raw-writing.js';
import { numberIn, type Values } from './record-formats.js';

const TYPE_CODES = { pq: 1, pv: 2, slack: 3, isolated: 4 };
const MAX_NAME_LENGTH = 12;

/** Long names often differ only at their end, which therefore stays. */
function shortened(name: string): string {
  const letters = [...name];
  return `${letters.slice(0, MAX_NAME_LENGTH - 5).join('')}~${letters.slice(-4).join('')}`;
}

export const writeBuses: SectionWriter = (raw) => {
  const sources = raw.source.byBus('bus', 'bus');
  const { generators } = raw.grid;
  const running = new Set(generators.filter(({ inService }) => inService).map(({ bus }) => bus));
  const statcoms = new Set(generators.filter((unit) => isKeptFacts(unit, raw)).map(({ bus }) => bus));
  return raw.buses.map((bus) => {
    const source = sources.get(bus.id)?.[0];
    const name = oneLine(bus.name ?? '');
    const isCut = [...name].length > MAX_NAME_LENGTH && name !== source?.NAME;
    if (isCut) raw.findings.count(`names are cut to ${MAX_NAME_LENGTH} characters`, bus.id);
    let type = bus.type;
    // PSS/E ignores the machines at a bus of type 1, and wants one at a bus of type 2.
    if (raw.isSolved && type === 'pq' && running.has(bus.id)) type = 'pv';
    else if (type === 'pv' && statcoms.has(bus.id) && numberIn(source, 'IDE', 1) === 1) type = 'pq';
    const values = {
      EVHI: bus.vmMax,
      EVLO: bus.vmMin,
      ...source,
      I: busNumber(raw, bus.id),
      NAME: isCut ? shortened(name) : name,
      BASKV: bus.baseKv,
      IDE: TYPE_CODES[type],
      AREA: bus.area,
      ZONE: bus.zone,
      OWNER: bus.owner,
      VM: bus.vm,
      VA: bus.vaDeg,
      NVHI: bus.vmMax,
      NVLO: bus.vmMin,
    };
    return raw.formats.bus.write(values, isCut ? name : undefined);
  });
};

export const writeGenerators: SectionWriter = (raw) => {
  const sources = raw.source.byId('generator', 'generator');
  const holdsNoVoltage = new Set(raw.buses.filter(({ type }) => type === 'pq').map(({ id }) => id));
  return raw.grid.generators
    .filter((generator) => !isKeptFacts(generator, raw))
    .map((generator) => {
      const source = sources.get(generator.id)?.[0];
      const { bus, unit } = raw.names.generators.get(generator.id) as { bus: number; unit: string };
      const injects = generator.inService && holdsNoVoltage.has(generator.bus);
      if (injects && !raw.isSolved)
        raw.findings.count('generators stand at a bus of type 1, where PSS/E ignores them', generator.id);
      const isPinned = injects && raw.isSolved;
      const values = {
        ...source,
        I: bus,
        ID: unit,
        PG: generator.pMw,
        QG: generator.qMvar,
        QT: isPinned ? generator.qMvar : generator.qMaxMvar,
        QB: isPinned ? generator.qMvar : generator.qMinMvar,
        VS: generator.vmSet,
        IREG: busNumber(raw, generator.regulatedBus),
        MBASE: generator.ratingMva,
        STAT: Number(generator.inService),
        RMPCT: generator.reactiveSharePercent ?? source?.RMPCT,
        PT: generator.pMaxMw,
        PB: generator.pMinMw,
        WMOD: machineMode(generator, source, raw),
      };
      return raw.formats.generator.write(values, generator.name);
    });
};

/** Modes above 1 derive Q or its limits from P, so they hold only for the source's dispatch. */
function machineMode({ fuel, pMw }: GridGenerator, source: Values | undefined, raw: RawWriting): number {
  if (!source) return fuel === 'wind' ? 1 : 0;
  const mode = numberIn(source, 'WMOD');
  if (!raw.isSolved && pMw === numberIn(source, 'PG')) return mode;
  return fuel === 'wind' ? 1 : 0;
}
