import type { AssetType, Renewable } from '@var/model';

/** The id of each kind of new element at its bus, in RAW's two characters. */
const LABELS: Record<AssetType | Renewable['type'], string> = {
  capacitor: 'CB',
  reactor: 'RB',
  svc: 'SV',
  statcom: 'ST',
  'synchronous-condenser': 'SC',
  wind: 'WT',
  solar: 'PV',
};

/** The label of its kind; or, where that is taken, its first letter and a count. */
export function newLabel(kind: keyof typeof LABELS, isTaken: (label: string) => boolean): string {
  let label = LABELS[kind];
  for (let count = 2; isTaken(label); count++) label = `${LABELS[kind][0]}${count}`;
  return label;
}
