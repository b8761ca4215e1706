import type { Layout } from './records.js';
import { REVISION_23 } from './revision.js';

export function layout(names: string): Layout {
  return new Map(names.split(' ').map((name, position) => [name, position]));
}

/** Of a branch, since revision 34. */
export const RATING_COUNT = 12;
export const SHUNT_BLOCKS = [1, 2, 3, 4, 5, 6, 7, 8];

/** The fields of each kind of record in one revision, as far as they are read. `_` is one that is not. */
export function layoutsOf(revision: number) {
  const since = (first: number, names: string) => (revision >= first ? ` ${names}` : '');
  const ratings = `RATE1 RATE2 RATE3${' _'.repeat(revision >= 34 ? RATING_COUNT - 3 : 0)}`;
  const isOld = revision === REVISION_23;
  const blocks = SHUNT_BLOCKS.map((k) => `${since(35, `S${k}`)} N${k} B${k}`).join('');
  return {
    bus: layout(
      isOld
        ? 'I IDE PL QL GL BL AREA VM VA NAME BASKV ZONE'
        : revision >= 31
          ? 'I NAME BASKV IDE AREA ZONE OWNER VM VA NVHI NVLO'
          : 'I NAME BASKV IDE GL BL AREA ZONE VM VA OWNER',
    ),
    load: layout(`I ID STAT _ _ PL QL IP IQ YP YQ${since(34, '_ _ _ DGENP DGENQ DGENF')}`),
    fixedShunt: layout('I ID STAT GL BL'),
    generator: layout(
      `I ID PG QG QT QB VS REG${since(35, '_')} MBASE _ _ _ _ _ STAT RMPCT PT PB${since(35, '_')} _ _ _ _ _ _ _ _ WMOD WPF${since(36, 'DROOPNAME')}`,
    ),
    branch: layout(
      `I J CKT R X B${since(34, '_')} ${ratings}${isOld ? ' RATIO ANGLE' : ''} GI BI GJ BJ STAT`,
    ),
    switchingDevice: layout(`I J CKT X ${ratings} STAT`),
    transformer: layout('I J K CKT CW CZ CM MAG1 MAG2 _ NAME STAT'),
    impedances: layout('R1-2 X1-2 SBASE1-2 R2-3 X2-3 SBASE2-3 R3-1 X3-1 SBASE3-1 VMSTAR ANSTAR'),
    winding: layout(`WINDV NOMV ANG ${ratings} COD CONT${since(35, '_')} RMA RMI VMA VMI NTP TAB`),
    dcLine: layout('NAME MDC RDC SETVL VSCHD _ RCOMP'),
    converter: layout('IP NB _ ANMN _ XC EBAS TR TAP'),
    vscLine: layout('NAME MDC RDC'),
    vscConverter: layout(
      `IBUS TYPE MODE DCSET ACSET ALOSS BLOSS MINLOSS _ _ _ MAXQ MINQ REG${since(35, '_')} RMPCT`,
    ),
    multiTerminalDc: layout('NAME NCONV NDCBS NDCLN MDC VCONV _ VCONVN'),
    terminalConverter: layout('IP NB _ ANMN _ XC EBAS TR TAP _ _ _ SETVL _ _ CNVCOD'),
    dcBus: layout('IDC IB'),
    dcLink: layout(`IDC JDC _${since(31, '_')} RDC`),
    facts: layout(
      `NAME I J MODE PDES QDES VSET SHMX _ _ _ _ _ LINX${since(30, 'RMPCT')} _ SET1 SET2${since(31, '_ REG')}`,
    ),
    switchedShunt: layout(
      `I${since(35, 'ID')} MODSW${since(32, '_ STAT')} VSWHI VSWLO REG${since(35, '_')}${since(30, '_')}${since(29, '_')} BINIT${blocks}`,
    ),
    inductionMachine: layout(`I ID STAT _ _ _ _ _${since(36, '_')} _ _ _ _ _ PSET`),
  };
}

export type Layouts = ReturnType<typeof layoutsOf>;
