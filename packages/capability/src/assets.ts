import type { AssetType } from '@var/model';

/**
 * (2)–(5), (13): an asset's reactive power is its setting times V^k. Banks and SVCs are susceptances,
 * a STATCOM is a current, and a condenser is a power.
 */
export function voltageExponent(type: AssetType): 0 | 1 | 2 {
  if (type === 'synchronous-condenser') return 0;
  return type === 'statcom' ? 1 : 2;
}
