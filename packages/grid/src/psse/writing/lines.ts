import type { GridBranch } from '../../grid.js';
import { isKeptFacts, type RawWriting, type SectionWriter } from './raw-writing.js';
import type { Values } from './record-formats.js';

const MAX_NAME_LENGTH = 40;

export function isLine({ ratio, shiftDeg }: GridBranch): boolean {
  return ratio === 0 && shiftDeg === 0;
}

export function ratingsOf({ rateMva, rateBMva, rateCMva }: GridBranch): Values {
  return { RATE1: rateMva, RATE2: rateBMva, RATE3: rateCMva };
}

/** Revision 35 has room for the name of a line or a transformer. */
export function fittingName({ name = '' }: GridBranch, { revision }: RawWriting): Values {
  return revision >= 35 ? { NAME: name.slice(0, MAX_NAME_LENGTH) } : {};
}

function lineValues(branch: GridBranch, { names }: RawWriting): Values {
  const { buses, circuit } = names.branches.get(branch.id) as { buses: number[]; circuit: string };
  return {
    I: buses[0],
    J: buses[1],
    CKT: circuit,
    R: branch.r,
    X: branch.x,
    B: branch.b,
    ...ratingsOf(branch),
    GI: branch.fromShunt?.g,
    BI: branch.fromShunt?.b,
    GJ: branch.toShunt?.g,
    BJ: branch.toShunt?.b,
    STAT: Number(branch.inService),
  };
}

/** The source's switching devices, where the revision has them. Otherwise they are lines. */
function switchesOf({ source, revision }: RawWriting): Map<string, Values[]> {
  return revision >= 34 ? source.byId('switching device', 'switchingDevice') : new Map();
}

export const writeLines: SectionWriter = (raw) => {
  const [sources, switches] = [raw.source.byId('branch', 'branch'), switchesOf(raw)];
  return raw.grid.branches
    .filter((branch) => isLine(branch) && !switches.has(branch.id) && !isKeptFacts(branch, raw))
    .map((line) =>
      raw.formats.branch.write(
        { ...fittingName(line, raw), ...sources.get(line.id)?.[0], ...lineValues(line, raw) },
        line.name,
      ),
    );
};

export const writeSwitchingDevices: SectionWriter = (raw) => {
  const switches = switchesOf(raw);
  return raw.grid.branches
    .filter((branch) => isLine(branch) && switches.has(branch.id))
    .map((line) =>
      raw.formats.switchingDevice.write({ ...switches.get(line.id)?.[0], ...lineValues(line, raw) }),
    );
};
