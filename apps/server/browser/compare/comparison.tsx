import type { Plan } from '@var/model';
import type { Run } from '../../src/schemas.js';
import { api, Failure, filePath, inputFile } from '../api.js';
import { useLoaded } from '../hooks.js';
import { Badge, Failed, Heading } from '../parts.js';
import { decimal, titleOf } from '../words.js';
import { changesOf } from './changes.js';
import { type Groups, planGroups, type Row, type Scarcity, scarcityGroups } from './rows.js';

async function loadGroups(pair: Run[]): Promise<Groups> {
  const { kind } = pair[0].options;
  if (
    pair.some(({ state, options }) => state !== 'done' || options.kind !== kind) ||
    !['plan', 'scarcity'].includes(kind)
  )
    throw new Failure('Only two finished plans, or two finished scarcity runs, can be compared.');
  const results = await Promise.all(
    pair.map((run) => api<Plan & Scarcity>('GET', filePath(run, `${kind}.json`))),
  );
  const groups = kind === 'plan' ? planGroups(results) : scarcityGroups(results);
  const inputs = pair.map((run, side) => ({
    study: run.options.study,
    hashes: results[side].inputs,
    read: (path: string) => inputFile(run, path),
  }));
  return { ...groups, ...(await changesOf(inputs)) };
}

function difference([a, b]: Row['values']): string {
  if (typeof a !== 'number' || typeof b !== 'number') return '';
  const size = decimal(Math.abs(b - a));
  return size === '0' ? 'same' : `${b > a ? '+' : '−'}${size}`;
}

function headline([first, second]: Run[]): string | undefined {
  const [a, b] = [first.outcome?.cost, second.outcome?.cost];
  if (a === undefined || b === undefined) return undefined;
  if (difference([a, b]) === 'same') return 'Both plans cost the same.';
  const share = a > 0 ? ` (${decimal((100 * Math.abs(b - a)) / a, 1)} %)` : '';
  return `#${second.number} costs ${decimal(Math.abs(b - a))}${share} ${b > a ? 'more' : 'less'} than #${first.number}.`;
}

function Group({ title, rows, hasChange }: { title: string; rows: Row[]; hasChange: boolean }) {
  const shown = rows.filter(({ values }) => values.some((value) => value !== undefined));
  if (shown.length === 0) return null;
  return (
    <tbody>
      <tr class="group">
        <th scope="rowgroup" colSpan={hasChange ? 4 : 3}>
          {title}
        </th>
      </tr>
      {shown.map(({ label, values }) => (
        <tr key={label}>
          <th scope="row">{label}</th>
          {values.map((value = '–', side) => (
            <td key={side}>{typeof value === 'number' ? decimal(value) : value}</td>
          ))}
          {hasChange && <td class="change">{difference(values)}</td>}
        </tr>
      ))}
    </tbody>
  );
}

export function Comparison({ pair }: { pair: Run[] }) {
  const { value: groups, failure } = useLoaded(
    () => loadGroups(pair),
    pair.map(({ state }) => state),
  );
  const costs = headline(pair);
  return (
    <section>
      <Heading>
        Runs #{pair[0].number} and #{pair[1].number}
      </Heading>
      {costs && <p class="outcome">{costs}</p>}
      {costs && pair.some(({ outcome }) => outcome?.status === 'partial') && (
        <p>
          A partial plan buys nothing for what it sets aside, so the costs may not cover the same outages.
        </p>
      )}
      <Failed failure={failure} />
      {groups && (
        <div class="card comparison">
          <table>
            <thead>
              <tr>
                <td class="corner" />
                {pair.map((run) => (
                  <th key={run.id} scope="col">
                    <a href={`#/runs/${run.id}`}>{titleOf(run)}</a>
                    <Badge run={run} />
                  </th>
                ))}
                {costs && (
                  <th scope="col" class="change">
                    Change
                  </th>
                )}
              </tr>
            </thead>
            {Object.entries(groups).map(([title, rows]) => (
              <Group key={title} title={title} rows={rows} hasChange={costs !== undefined} />
            ))}
          </table>
        </div>
      )}
    </section>
  );
}
