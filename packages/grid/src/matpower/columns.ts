type Words<Text> = Text extends `${infer Word} ${infer Rest}` ? Word | Words<Rest> : Text;

function numbered<Names extends string>(names: Names, first = 1): Record<Words<Names> & string, number> {
  const entries = names.split(' ').map((name, index) => [name, first + index]);
  return Object.fromEntries(entries);
}

// Columns count from 1. The keys stand in the order in which MATPOWER's idx_ functions return them.

export const BUS = {
  ...numbered('PQ PV REF NONE'),
  ...numbered('BUS_I BUS_TYPE PD QD GS BS BUS_AREA VM VA BASE_KV ZONE VMAX VMIN'),
  ...numbered('LAM_P LAM_Q MU_VMAX MU_VMIN', 14),
};

export const GEN = {
  ...numbered('GEN_BUS PG QG QMAX QMIN VG MBASE GEN_STATUS PMAX PMIN'),
  ...numbered('MU_PMAX MU_PMIN MU_QMAX MU_QMIN', 22),
  ...numbered('PC1 PC2 QC1MIN QC1MAX QC2MIN QC2MAX RAMP_AGC RAMP_10 RAMP_30 RAMP_Q APF', 11),
};

export const BRANCH = {
  ...numbered('F_BUS T_BUS BR_R BR_X BR_B RATE_A RATE_B RATE_C TAP SHIFT BR_STATUS'),
  ...numbered('PF QF PT QT MU_SF MU_ST', 14),
  ...numbered('ANGMIN ANGMAX', 12),
  ...numbered('MU_ANGMIN MU_ANGMAX', 20),
};

export const COST = { ...numbered('PW_LINEAR POLYNOMIAL'), ...numbered('MODEL STARTUP SHUTDOWN NCOST COST') };

export const DCLINE = numbered(
  'F_BUS T_BUS BR_STATUS PF PT QF QT VF VT PMIN PMAX QMINF QMAXF QMINT QMAXT LOSS0 LOSS1',
);

export const CHANGE = {
  ...numbered('CT_LABEL CT_PROB CT_TABLE'),
  ...numbered('CT_TBUS CT_TGEN CT_TBRCH CT_TAREABUS CT_TAREAGEN CT_TAREABRCH'),
  ...numbered('CT_ROW CT_COL CT_CHGTYPE', 4),
  ...numbered('CT_REP CT_REL CT_ADD'),
  ...numbered('CT_NEWVAL', 7),
  ...numbered('CT_TLOAD CT_TAREALOAD', 7),
  ...numbered('CT_LOAD_ALL_PQ CT_LOAD_FIX_PQ CT_LOAD_DIS_PQ CT_LOAD_ALL_P CT_LOAD_FIX_P CT_LOAD_DIS_P'),
  ...numbered('CT_TGENCOST CT_TAREAGENCOST', 9),
  CT_MODCOST_F: -1,
  CT_MODCOST_X: -2,
};

export const COLUMN_NAMES = new Map<string, Record<string, number>>([
  ['idx_bus', BUS],
  ['idx_gen', GEN],
  ['idx_brch', BRANCH],
  ['idx_cost', COST],
  ['idx_ct', CHANGE],
  ['idx_dcline', DCLINE],
]);
