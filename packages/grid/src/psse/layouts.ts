import type { Layout } from './records.js';

export const OLDEST_REVISION = 29;
export const NEWEST_REVISION = 35;

export function layout(names: string): Layout {
  return new Map(names.split(' ').map((name, position) => [name, position]));
}

export const SHUNT_BLOCKS = [1, 2, 3, 4, 5, 6, 7, 8];

/** The fields of each kind of record in one revision, as far as they are read. `_` is one that is not. */
export function layoutsOf(revision: number) {
  const since = (first: number, names: string) => (revision >= first ? ` ${names}` : '');
  const ratings = `RATE1${' _'.repeat(revision >= 34 ? 11 : 2)}`;
  const blocks = SHUNT_BLOCKS.map((k) => `${since(35, `S${k}`)} N${k} B${k}`).join('');
  return {
    bus: layout(
      revision >= 31 ? 'I NAME BASKV IDE AREA _ _ VM VA NVHI NVLO' : 'I NAME BASKV IDE GL BL AREA _ VM VA',
    ),
    load: layout(`I ID STAT _ _ PL QL IP IQ YP YQ${since(34, '_ _ _ DGENP DGENQ DGENF')}`),
    fixedShunt: layout('I ID STAT GL BL'),
    generator: layout(
      `I ID PG QG QT QB VS IREG${since(35, '_')} MBASE _ _ _ _ _ STAT _ PT PB${since(35, '_')} _ _ _ _ _ _ _ _ WMOD WPF`,
    ),
    branch: layout(`I J CKT R X B${since(34, '_')} ${ratings} GI BI GJ BJ STAT`),
    switchingDevice: layout(`I J CKT X ${ratings} STAT`),
    transformer: layout('I J K CKT CW CZ CM MAG1 MAG2 _ NAME STAT'),
    impedances: layout('R1-2 X1-2 SBASE1-2 R2-3 X2-3 SBASE2-3 R3-1 X3-1 SBASE3-1 VMSTAR ANSTAR'),
    winding: layout(`WINDV NOMV ANG ${ratings} COD _${since(35, '_')} RMA RMI _ _ _ TAB`),
    dcLine: layout('NAME MDC RDC SETVL VSCHD _ RCOMP'),
    converter: layout('IP NB _ ANMN _ XC EBAS TR TAP'),
    vscLine: layout('NAME MDC RDC'),
    vscConverter: layout('IBUS TYPE MODE DCSET ACSET ALOSS BLOSS MINLOSS'),
    multiTerminalDc: layout('NAME NCONV NDCBS NDCLN MDC'),
    facts: layout('NAME I J MODE _ _ VSET SHMX'),
    switchedShunt: layout(
      `I${since(35, 'ID')} MODSW${since(32, '_ STAT')} _ _ _${since(35, '_')}${since(30, '_')} _ BINIT${blocks}`,
    ),
    inductionMachine: layout('I ID STAT'),
  };
}

export type Layouts = ReturnType<typeof layoutsOf>;
