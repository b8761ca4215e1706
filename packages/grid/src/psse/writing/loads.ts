import type { FixedInjection, GridBus } from '../../grid.js';
import { append } from '../../groups.js';
import { freeLabel } from './raw-names.js';
import { busNumber, type RawWriting, type SectionWriter, scaledTo } from './raw-writing.js';
import { numberIn, type Values } from './record-formats.js';

const isInService = (load: Values) => numberIn(load, 'STAT', 1) !== 0;

/** A bus's load is shared among the source's loads there, in their proportions. */
export const writeLoads: SectionWriter = (raw) => {
  const [sourceBuses, sourceLoads] = [raw.source.byBus('bus', 'bus'), raw.source.byBus('load', 'load')];
  const injections = new Map<number, FixedInjection[]>();
  for (const injection of injectionsAsLoads(raw)) append(injections, injection.bus, injection);
  return raw.buses.flatMap((bus) => {
    const sourceBus = sourceBuses.get(bus.id)?.[0];
    const loads = (sourceLoads.get(bus.id) ?? []).map((load) => ({ ...load }));
    const taken = new Set(loads.map(({ ID = 1 }) => String(ID).toUpperCase()));
    if (!loads.some(isInService) && (bus.loadMw || bus.loadMvar || bus.voltageDependentLoad))
      loads.push({ ID: freeLabel('1', taken) });
    share(bus, loads.filter(isInService), numberIn(sourceBus, 'VM', 1) || 1);
    if (!raw.keepsDevices) for (const load of loads) load.DGENF = 0;
    for (const { pMw, qMvar } of injections.get(bus.id) ?? [])
      loads.push({ ID: freeLabel('FX', taken), PL: -pMw, QL: -qMvar, SCALE: 0 });
    const place = { AREA: bus.area, ZONE: bus.zone, OWNER: bus.owner };
    return loads.map((load) => raw.formats.load.write({ ...place, ...load, I: busNumber(raw, bus.id) }));
  });
};

function share(bus: GridBus, loads: Values[], sourceVm: number): void {
  if (!bus.voltageDependentLoad) {
    for (const load of loads) {
      const [pl, ql, ip, iq, yp, yq] = ['PL', 'QL', 'IP', 'IQ', 'YP', 'YQ'].map((name) =>
        numberIn(load, name),
      );
      load.PL = pl + ip * sourceVm + yp * sourceVm ** 2;
      load.QL = ql + iq * sourceVm - yq * sourceVm ** 2;
      Object.assign(load, { IP: 0, IQ: 0, YP: 0, YQ: 0 });
    }
  }
  const {
    currentMw = 0,
    currentMvar = 0,
    admittanceMw = 0,
    admittanceMvar = 0,
  } = bus.voltageDependentLoad ?? {};
  const vm = bus.vm > 0 ? bus.vm : 1;
  const totals = {
    PL: bus.loadMw - currentMw * vm - admittanceMw * vm ** 2,
    QL: bus.loadMvar - currentMvar * vm - admittanceMvar * vm ** 2,
    IP: currentMw,
    IQ: currentMvar,
    YP: admittanceMw,
    // A susceptance: negative for an inductive load.
    YQ: -admittanceMvar,
  };
  for (const [name, total] of Object.entries(totals)) {
    const parts = loads.map((load) => numberIn(load, name));
    for (const [k, value] of scaledTo(total, parts).entries()) loads[k][name] = value;
  }
}

/** The fixed injections that no record of the file would give otherwise. */
function injectionsAsLoads({ grid, source, revision, keepsDevices, findings }: RawWriting): FixedInjection[] {
  // Revision 33 has no fields for distributed generation.
  const generation = () =>
    source
      .all('load', 'load')
      .filter(([load]) => revision < 34 && isInService(load) && numberIn(load, 'DGENF') > 0)
      .map(([load]) => ({
        bus: Math.abs(numberIn(load, 'I')),
        pMw: numberIn(load, 'DGENP'),
        qMvar: numberIn(load, 'DGENQ'),
      }));
  const injections: FixedInjection[] = keepsDevices ? generation() : grid.fixedInjections;
  for (const { bus, voltageControl } of injections)
    if (voltageControl) findings.count('converters no longer hold a voltage', bus);
  const active = injections.filter(({ pMw, qMvar }) => pMw || qMvar);
  for (const { bus } of active)
    findings.count("ends of DC lines and other fixed injections become loads, called 'FX'", bus);
  return active;
}
