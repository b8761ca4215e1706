import type { Run } from '../src/schemas.js';
import { Badge } from './parts.js';
import { describeOptions, figureOf } from './words.js';

export function RunList({ runs, currentIds }: { runs?: Run[]; currentIds: string[] }) {
  return (
    <nav aria-label="Runs">
      <h2 tabIndex={-1}>Runs</h2>
      {runs?.length === 0 && <p class="soft">None yet. Runs are kept here until you delete them.</p>}
      <ul>
        {runs?.map((run) => (
          <li key={run.id}>
            <a
              class="entry"
              href={`#/runs/${run.id}`}
              aria-current={currentIds.includes(run.id) ? 'page' : undefined}
            >
              <b class="name">{run.name}</b>
              <small>
                #{run.number} · {describeOptions(run)}
              </small>
              <span>
                <Badge run={run} /> {figureOf(run)}
              </span>
            </a>
          </li>
        ))}
      </ul>
    </nav>
  );
}
