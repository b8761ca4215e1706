import type { Run } from '../../src/schemas.js';
import { api } from '../api.js';
import { useAction } from '../hooks.js';
import { Badge, Failed, Heading, Problem, Warnings } from '../parts.js';
import { count, describeOptions, duration, figureOf, moment, screeningOf, titleOf } from '../words.js';
import { Progress } from './progress.js';
import { Results } from './results.js';

function Waiting({ run, runs }: { run: Run; runs: Run[] }) {
  const isAhead = ({ state, number }: Run) =>
    state === 'running' || (state === 'queued' && number < run.number);
  const ahead = runs.filter(isAhead).length;
  return (
    <p class="card">
      {ahead > 0 ? `It starts after ${count(ahead, 'other run')}.` : 'It is about to start.'}
    </p>
  );
}

interface Props {
  run: Run;
  runs: Run[];
  onChange(): Promise<void>;
  onSubmitted(run: Run): void;
}

export function RunView({ run, runs, onChange, onSubmitted }: Props) {
  const { id, state, options, startedAt, endedAt } = run;
  const { act, failure } = useAction();
  const isUnfinished = state === 'queued' || state === 'running';
  const screening = screeningOf(run);
  const facts = [
    `#${run.number}`,
    describeOptions(run),
    options.study,
    moment(run.submittedAt),
    state === 'done' && startedAt && `took ${duration(startedAt, endedAt)}`.replaceAll(' ', '\u00a0'),
  ];

  async function remove(): Promise<void> {
    if (!confirm(`Delete ${titleOf(run)}, with its files and results?`)) return;
    await api('DELETE', `runs/${id}`);
    location.hash = '#/';
  }
  const findMargins = () => api<Run>('POST', `runs/${id}/stability`).then(onSubmitted);
  const toggle = () => api('POST', `runs/${id}/${isUnfinished ? 'cancel' : 'resume'}`);

  return (
    <section>
      <Heading>{run.name}</Heading>
      <p class="soft">{facts.filter(Boolean).join(' · ')}</p>
      <div class="spread">
        <p class="outcome" role="status">
          <Badge run={run} /> {figureOf(run)}
        </p>
        <div class="row">
          {state !== 'done' && (
            <button type="button" onClick={() => act(toggle)}>
              {isUnfinished ? 'Cancel' : state === 'failed' && !run.stoppedBy ? 'Try again' : 'Resume'}
            </button>
          )}
          {run.outcome?.cost !== undefined && (
            <button type="button" onClick={() => act(findMargins)}>
              Find its margins
            </button>
          )}
          <button type="button" onClick={() => act(onChange)}>
            Change and run again
          </button>
          <button type="button" onClick={() => act(remove)}>
            Delete
          </button>
        </div>
      </div>
      <Failed failure={failure} />
      {screening && <p class="card">{screening}</p>}
      {state === 'queued' && <Waiting run={run} runs={runs} />}
      {state === 'running' && <Progress run={run} />}
      {state === 'cancelled' && (
        <p class="card">
          {options.kind === 'plan' ? 'Resume goes on from where it stopped.' : 'Resume starts it again.'}
        </p>
      )}
      {state === 'failed' && (
        <Problem
          title={run.stoppedBy ? 'The run was stopped at a limit' : 'The run could not finish'}
          faults={run.faults}
        />
      )}
      <Warnings warnings={run.warnings} />
      {run.files.length > 0 && <Results run={run} runs={runs} />}
    </section>
  );
}
