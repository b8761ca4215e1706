// The tables of a RAWX file, and the order in which RAW revision 36 has their fields.
import { RATING_COUNT, SHUNT_BLOCKS } from '../layouts.js';

const ratings = (prefix: string) =>
  Array.from({ length: RATING_COUNT }, (_, k) => `${prefix}rate${k + 1}`).join(' ');
const suffixed = (names: string, suffix: string | number) => names.replace(/\S+/g, (name) => name + suffix);
const OWNERS = 'o1 f1 o2 f2 o3 f3 o4 f4';

const winding = (k: number) =>
  `${suffixed('windv nomv ang', k)} ${ratings(`wdg${k}`)} ${suffixed('cod cont node rma rmi vma vmi ntp tab cr cx cnxa', k)}`;
const converter = (end: 'r' | 'i') =>
  suffixed('ip nb anmx anmn rc xc ebas tr tap tmx tmn stp ic nd if it id xcap', end);
const vscConverter = (k: number) =>
  suffixed('ibus type mode dcset acset aloss bloss minloss smax imax pwf maxq minq vsreg nreg rmpct', k);

/** By table, the fields of each line of a record. */
export const TABLE_LINES = {
  caseid: ['ic sbase rev xfrrat nxfrat basfrq'],
  bus: ['ibus name baskv ide area zone owner vm va nvhi nvlo evhi evlo'],
  load: ['ibus loadid stat area zone pl ql ip iq yp yq owner scale intrpt dgenp dgenq dgenm loadtype'],
  fixshunt: ['ibus shntid stat gl bl'],
  voltagedroop: ['name status'],
  generator: [
    `ibus machid pg qg qt qb vs ireg nreg mbase zr zx rt xt gtap stat rmpct pt pb baslod ${OWNERS} wmod wpf droopname`,
  ],
  swdratset: [`rsetnam desc ${ratings('')}`],
  acline: [`ibus jbus ckt rpu xpu bpu name ${ratings('')} gi bi gj bj stat bp met len ${OWNERS}`],
  sysswd: [`ibus jbus ckt xpu ${ratings('')} stat nstat met stype name`],
  transformer: [
    `ibus jbus kbus ckt cw cz cm mag1 mag2 nmet name stat ${OWNERS} vecgrp zcod`,
    'r1_2 x1_2 sbase1_2 r2_3 x2_3 sbase2_3 r3_1 x3_1 sbase3_1 vmstar anstar',
    ...[1, 2, 3].map(winding),
  ],
  area: ['iarea isw pdes ptol arname'],
  twotermdc: [
    'name mdc rdc setvl vschd vcmod rcomp delti met dcvmin cccitmx cccacc',
    converter('r'),
    converter('i'),
  ],
  vscdc: [`name mdc rdc ${OWNERS}`, vscConverter(1), vscConverter(2)],
  impcor: ['itable tap refact imfact'],
  ntermdc: ['name nconv ndcbs ndcln mdc vconv vcmod vconvn'],
  ntermdcconv: ['ib nbrdg angmx angmn rc xc ebas tr tap tpmx tpmn tstp setvl dcpf marg cnvcod'],
  ntermdcbus: ['idc ib area zone dcname idc2 rgrnd owner'],
  ntermdclink: ['idc jdc dcckt met rdc ldc'],
  msline: ['ibus jbus mslid'],
  zone: ['izone zoname'],
  iatrans: ['arfrom arto trid ptran'],
  owner: ['iowner owname'],
  facts: [
    'name ibus jbus mode pdes qdes vset shmx trmx vtmn vtmx vsmx imx linx rmpct owner set1 set2 vsref fcreg nreg mname',
  ],
  swshunt: [
    `ibus shntid modsw adjm stat vswhi vswlo swreg nreg rmpct rmidnt binit name ${SHUNT_BLOCKS.map((k) => suffixed('s n b', k)).join(' ')}`,
  ],
  gne: ['name model'],
  indmach: ['ibus imid stat sc dc area zone owner name tc bc mbase ratekv pcode pset'],
};

export type TableName = keyof typeof TABLE_LINES;

/** The form of a switching device since revision 36. */
export const DEVICE_WITH_RATING_SET = ['ibus jbus ckt xpu rsetnam stat nstat met stype name'];

/** In the order of the sections. The other tables belong to a record of one of these. */
export const SECTION_TABLES = (Object.keys(TABLE_LINES) as TableName[]).filter(
  (name) => name !== 'caseid' && !/^ntermdc./.test(name),
);
