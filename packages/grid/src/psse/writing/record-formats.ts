import type { RawFields } from '../../grid.js';
import { decimal, oneLine } from '../../writing/values.js';
import { SHUNT_BLOCKS } from '../layouts.js';

/** The values of one line, by the names of PSS/E's manual. Those that are absent take their default. */
export type Values = Record<string, string | number | undefined>;

/** PSS/E's default for the limits of a machine, which stands for none. */
const NO_LIMIT = 9999;
const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[de][+-]?\d+)?$/i;

/** One kind of line. In `spec`, a field is `NAME` or `NAME=default`, and a text has a quote before its name. */
class LineFormat {
  private readonly fields: { name: string; isText: boolean; fallback: string }[];

  constructor(spec: string) {
    this.fields = spec
      .trim()
      .split(/\s+/)
      .map((field) => {
        const isText = field.startsWith("'");
        const [name, fallback = isText ? '' : '0'] = field.slice(Number(isText)).split('=');
        return { name, isText, fallback };
      });
  }

  read(fields: RawFields = []): Values {
    const values: Values = {};
    this.fields.forEach(({ name }, position) => {
      if (fields[position] !== undefined) values[name] = fields[position];
    });
    return values;
  }

  /** A `remark` follows as a comment. */
  write(values: Values, remark?: string): string {
    const fields = this.fields.map(({ name, isText, fallback }) => {
      const value = values[name] ?? fallback;
      if (isText) return quoted(String(value));
      // A field that the reader passes over may hold anything.
      if (typeof value === 'string') return NUMBER.test(value) ? value : fallback;
      return decimal(Number.isFinite(value) ? value : Math.sign(value) * NO_LIMIT);
    });
    return fields.join(', ') + (remark ? ` / ${oneLine(remark)}` : '');
  }
}

/** RAW and its outage lists cannot escape a quote, but have two kinds. */
export function quoted(text: string): string {
  const line = oneLine(text) || ' ';
  return line.includes("'") ? `"${line.replaceAll('"', "'")}"` : `'${line}'`;
}

/** A source's field as a number. */
export function numberIn(values: Values | undefined, name: string, fallback = 0): number {
  const value = Number(String(values?.[name]).replace(/d/i, 'e'));
  return Number.isFinite(value) ? value : fallback;
}

/** Every field of each kind of line in one revision, from 29 to 35. */
export function formatsOf(revision: number) {
  const since = (first: number, fields: string, before = '') => (revision >= first ? fields : before);
  // Revision 34 appends the fields for nodes, and revision 35 moves each to its bus.
  const [node, lastNode] = [
    (name: string) => since(35, name),
    (name: string) => (revision === 34 ? name : ''),
  ];
  const ratings = Array.from({ length: revision >= 34 ? 12 : 3 }, (_, k) => `RATE${k + 1}`).join(' ');
  const owners = 'O1=1 F1=1 O2 F2=1 O3 F3=1 O4 F4=1';
  const blocks = SHUNT_BLOCKS.map((k) => `${since(35, `S${k}=1`)} N${k} B${k}`).join(' ');
  const line = (spec: string) => new LineFormat(spec);
  return {
    header: line('IC SBASE REV XFRRAT NXFRAT BASFRQ=60'),
    bus: line(
      since(
        31,
        "I 'NAME BASKV IDE AREA=1 ZONE=1 OWNER=1 VM VA NVHI NVLO EVHI EVLO",
        "I 'NAME BASKV IDE GL BL AREA ZONE VM VA OWNER",
      ),
    ),
    load: line(
      `I 'ID=1 STAT=1 AREA=1 ZONE=1 PL QL IP IQ YP YQ OWNER=1 SCALE=1 INTRPT
       ${since(34, 'DGENP DGENQ DGENF')} ${since(35, "'LOADTYPE")}`,
    ),
    fixedShunt: line("I 'ID=1 STAT=1 GL BL"),
    generator: line(
      `I 'ID=1 PG QG QT QB VS IREG ${node('NREG')} MBASE ZR ZX=1 RT XT GTAP=1 STAT RMPCT=100 PT PB
       ${since(35, 'BASLOD')} ${owners} WMOD WPF=1 ${lastNode('NREG')}`,
    ),
    branch: line(
      `I J 'CKT=1 R X B ${since(34, "'NAME")} ${ratings} GI BI GJ BJ STAT ${since(31, 'MET=1')} LEN ${owners}`,
    ),
    switchingDevice: line(`I J 'CKT=1 X ${ratings} STAT NSTAT=1 MET=1 STYPE=1 'NAME`),
    transformer: line(
      `I J K 'CKT=1 CW CZ CM MAG1 MAG2 NMETR=2 'NAME STAT ${owners} 'VECGRP ${since(34, 'ZCOD')}`,
    ),
    impedance: line('R1-2 X1-2 SBASE1-2'),
    impedances: line('R1-2 X1-2 SBASE1-2 R2-3 X2-3 SBASE2-3 R3-1 X3-1 SBASE3-1 VMSTAR ANSTAR'),
    winding: line(
      `WINDV NOMV ANG ${ratings} COD CONT ${node('NOD')} RMA=1.1 RMI=0.9 VMA=1.1 VMI=0.9 NTP=33 TAB CR CX CNXA
       ${lastNode('NOD')}`,
    ),
    farWinding: line('WINDV NOMV'),
    area: line("I ISW PDES PTOL=10 'ARNAME"),
    dcLine: line("'NAME MDC RDC SETVL VSCHD VCMOD RCOMP DELTI 'METER=I DCVMIN CCCITMX=20 CCCACC=1"),
    converter: line(
      `IP NB ANMX ANMN RC XC EBAS TR=1 TAP=1 TMX=1.5 TMN=0.51 STP=0.00625 IC ${node('ND')} IF IT 'ID=1 XCAP
       ${lastNode('ND')}`,
    ),
    vscLine: line(`'NAME MDC=1 RDC ${owners}`),
    vscConverter: line(
      `IBUS TYPE=1 MODE=1 DCSET ACSET=1 ALOSS BLOSS MINLOSS SMAX IMAX PWF=1 MAXQ=9999 MINQ=-9999 VSREG
       ${node('NREG')} RMPCT=100 ${lastNode('NREG')}`,
    ),
    multiTerminalDc: line("'NAME NCONV NDCBS NDCLN MDC VCONV VCMOD VCONVN"),
    multiTerminalConverter: line(
      'IB N ANGMX ANGMN RC XC EBAS TR=1 TAP=1 TPMX=1.5 TPMN=0.51 TSTP=0.00625 SETVL DCPF=1 MARG CNVCOD=1',
    ),
    dcBus: line("IDC IB AREA=1 ZONE=1 'DCNAME IDC2 RGRND OWNER=1"),
    dcLink: line(`IDC JDC 'DCCKT=1 ${since(31, 'MET=1')} RDC LDC`),
    zone: line("I 'ZONAME"),
    transfer: line("ARFROM ARTO 'TRID=1 PTRAN"),
    owner: line("I 'OWNAME"),
    facts: line(
      `'NAME I J MODE=1 PDES QDES VSET=1 SHMX=9999 TRMX=9999 VTMN=0.9 VTMX=1.1 VSMX=1 IMX LINX=0.05 RMPCT=100
       OWNER=1 SET1 SET2 VSREF FCREG ${node('NREG')} 'MNAME ${lastNode('NREG')}`,
    ),
    switchedShunt: line(
      `I ${since(35, "'ID=1")} MODSW=1 ${since(32, 'ADJM STAT=1')} VSWHI=1 VSWLO=1 SWREG ${node('NREG')}
       ${since(30, 'RMPCT=100')} 'RMIDNT BINIT ${blocks} ${lastNode('NREG')}`,
    ),
  };
}

export type Formats = ReturnType<typeof formatsOf>;
