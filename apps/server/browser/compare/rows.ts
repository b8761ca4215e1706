import type { InputHash, Plan } from '@var/model';
import { decimal } from '../words.js';

/** Two values side by side. Numbers get a difference. */
export interface Row {
  label: string;
  values: (string | number | undefined)[];
}

export type Groups = Record<string, Row[]>;

/** What the page reads of scarcity.json. */
export interface Scarcity {
  breakPoint: string | null;
  stages: { name: string; tuples: { total: number; secure: number } }[];
  hotSpots: { bus: number; busName?: string; need: string }[];
  inputs: InputHash[];
}

const busOf = ({ bus, busName }: { bus: number; busName?: string }) =>
  `bus ${bus}${busName ? ` (${busName})` : ''}`;

/** A row for each label that either side has. */
function aligned(
  sides: [label: string, value: string | number][][],
  missing: (side: number) => Row['values'][0],
): Row[] {
  const maps = sides.map((entries) => new Map(entries));
  const labels = new Set(sides.flat().map(([label]) => label));
  return [...labels].map((label) => ({
    label,
    values: maps.map((map, side) => map.get(label) ?? missing(side)),
  }));
}

/** The states in which two plans set different kinds of limit aside. */
function setAsideRows(plans: Plan[]): Row[] {
  if (plans.length < 2) return [];
  const sides = plans.map(({ exceptions = [] }) => {
    const kinds = new Map<string, string[]>();
    for (const { contingency, limit } of exceptions)
      kinds.set(contingency, [...(kinds.get(contingency) ?? []), limit]);
    return [...kinds].map(([name, limits]): [string, string] => [
      name ? `Outage ${name}` : 'Normal operation',
      limits.sort().join(', '),
    ]);
  });
  return aligned(sides, () => undefined).filter(({ values: [a, b] }) => a !== b);
}

/** Only a secure, screened or partial plan's cost and assets are an answer, so another's are left blank. */
export function planGroups(plans: Plan[]): Groups {
  const row = (label: string, value: (plan: Plan) => Row['values'][0]): Row => ({
    label,
    values: plans.map(value),
  });
  const hasPlan = ({ status }: Plan) => ['secure', 'screened', 'partial'].includes(status);
  const isScreened = ({ status, screening }: Plan) => status === 'screened' || screening !== undefined;
  const share = ({ tuples }: Plan) => `${decimal(tuples.verified)} of ${decimal(tuples.total)}`;
  const assets = plans.map((plan) =>
    (hasPlan(plan) ? plan.assets : []).map((asset): [string, number] => {
      const type = /^s(vc|tatcom)$/.test(asset.type)
        ? asset.type.toUpperCase()
        : asset.type.replace('-', ' ');
      return [`${type[0].toUpperCase()}${type.slice(1)} at ${busOf(asset)}`, asset.sizeMvar];
    }),
  );
  return {
    Result: [
      row('Cost', (plan) => (hasPlan(plan) ? plan.cost : undefined)),
      row('Cause', ({ causes, message }) => causes?.[0]?.explanation ?? message),
      row('Exceptions', (plan) =>
        plans.some(({ exceptions }) => exceptions?.length) && hasPlan(plan)
          ? (plan.exceptions?.length ?? 0)
          : undefined,
      ),
      row('Tuples proven secure', (plan) => (isScreened(plan) ? undefined : share(plan))),
      row('Tuples with a power flow, the rest screened', (plan) =>
        isScreened(plan) ? share(plan) : undefined,
      ),
      row(
        'Misses in the audit',
        ({ screening }) => screening && `${decimal(screening.misses)} of ${decimal(screening.audited)}`,
      ),
    ],
    'Assets, in Mvar': aligned(assets, (side) => (hasPlan(plans[side]) ? 0 : undefined)),
    'Limits set aside, where they differ': setAsideRows(plans.filter(hasPlan)),
    Options: [row('Stage', ({ stage }) => stage), row('Method', ({ method }) => method)],
  };
}

export function scarcityGroups(results: Scarcity[]): Groups {
  const stages = results.map((result) =>
    result.stages.map(({ name, tuples }): [string, string] => [
      name,
      `${decimal(tuples.secure)} of ${decimal(tuples.total)}`,
    ]),
  );
  const hotSpots = results.map((result) =>
    result.hotSpots.map((spot, rank): [string, string] => [
      `Needs ${spot.need} at ${busOf(spot)}`,
      `rank ${rank + 1}`,
    ]),
  );
  return {
    Result: [{ label: 'Break point', values: results.map(({ breakPoint }) => breakPoint ?? 'none') }],
    'Secure tuples, by stage': aligned(stages, () => undefined),
    'Hot spots': aligned(hotSpots, () => undefined),
  };
}
