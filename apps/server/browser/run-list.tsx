import type { Run } from '../src/schemas.js';
import { Badge } from './parts.js';
import { describeOptions, figureOf } from './words.js';

export function RunList({ runs, currentIds }: { runs?: Run[]; currentIds: string[] }) {
  return (
    <nav aria-label="Runs">
      <div class="spread">
        <h2>Runs</h2>
        {currentIds.length > 0 && (
          <a class="button" href="#/">
            New run
          </a>
        )}
      </div>
      {runs?.length === 0 && <p class="soft">None yet. Runs are kept here until you delete them.</p>}
      <ul>
        {runs?.map((run) => (
          <li key={run.id}>
            <a href={`#/runs/${run.id}`} aria-current={currentIds.includes(run.id) ? 'page' : undefined}>
              <b>{run.name}</b>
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
