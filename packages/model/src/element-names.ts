import type { Identity, Network } from '@var/grid';

/** How results and studies refer to an element: by the operator's name where the grid has mRIDs, else by its id. */
export function referenceTo({ id, name, mrid }: Identity & { id: string | number }): string {
  return mrid && name ? name : String(id);
}

const identities = new WeakMap<Network, Map<string, Identity>>();

/** The operator's name and the mRID of the bus, branch or generator with this id, if the grid has mRIDs. */
export function elementIdentity(
  network: Network,
  id: string,
): { elementName?: string; elementMrid?: string } {
  const { buses, branches, generators } = network;
  if (!buses[0]?.mrid) return {};
  const byId =
    identities.get(network) ??
    new Map([...buses, ...branches, ...generators].map((one) => [String(one.id), one]));
  identities.set(network, byId);
  const found = byId.get(id);
  return found ? { elementName: found.name, elementMrid: found.mrid } : {};
}
