/**
 * Every type of asset. A `bank` is switched, so it is one of the operator's controls. A `dynamic` asset
 * follows the state to hold its bus's voltage. What each injects is in `DEVICES` of `@var/capability`.
 */
const ASSET_CLASSES = {
  capacitor: 'bank',
  reactor: 'bank',
  svc: 'dynamic',
  statcom: 'dynamic',
  'synchronous-condenser': 'dynamic',
} as const satisfies Record<string, 'bank' | 'dynamic'>;

export type AssetType = keyof typeof ASSET_CLASSES;

/** The types that are switched. Each is a kind of control too. */
export type BankType = {
  [Type in AssetType]: (typeof ASSET_CLASSES)[Type] extends 'bank' ? Type : never;
}[AssetType];

export const ASSET_TYPES = Object.keys(ASSET_CLASSES) as readonly AssetType[];

export function isDynamic(type: AssetType): type is Exclude<AssetType, BankType> {
  return ASSET_CLASSES[type] === 'dynamic';
}

/** Whether a control switches a candidate bank. Its `index` is then into the candidates. */
export function isBank<Named extends { kind: string }>(
  control: Named,
): control is Named & { kind: BankType } {
  return ASSET_CLASSES[control.kind as AssetType] === 'bank';
}
