import { useState } from 'preact/hooks';
import type { Run } from '../../src/schemas.js';
import { filePath } from '../api.js';
import { Select } from '../new-run/choices.js';
import { describeOptions, figureOf, statusOf } from '../words.js';
import { Violations } from './violations.js';

/** Runs of one study share a name, so what sets them apart comes first. */
const describe = (run: Run) =>
  [`#${run.number}`, figureOf(run) || statusOf(run).label, describeOptions(run), run.name].join(' · ');

function CompareForm({ run, others }: { run: Run; others: Run[] }) {
  const [chosenId, setChosenId] = useState('');
  const other = others.find(({ id }) => id === chosenId) ?? others[0];
  const [earlier, later] = [run, other].sort((a, b) => a.number - b.number);
  return (
    <div class="compare-form">
      <Select
        label="Compare with"
        value={other.id}
        options={others.map((option) => [option.id, describe(option)])}
        onChange={setChosenId}
      />
      <a class="button" href={`#/compare/${earlier.id}/${later.id}`}>
        Compare
      </a>
    </div>
  );
}

export function Results({ run, runs }: { run: Run; runs: Run[] }) {
  const isPeer = ({ id, state, options }: Run) =>
    id !== run.id && state === 'done' && options.kind === run.options.kind;
  const others =
    run.state === 'done' && ['plan', 'scarcity'].includes(run.options.kind) ? runs.filter(isPeer) : [];
  const url = (name: string) => `/api/${filePath(run, name)}`;
  return (
    <>
      <div class="card tools">
        <div class="field">
          Download
          <div class="row">
            {run.files.map((name) => (
              <a key={name} class="button" href={url(name)} download={name}>
                {name}
              </a>
            ))}
            {run.files.includes('plan.json') && (
              <a class="button" href={`/api/runs/${run.id}/workbook`} download>
                plan.xlsx
              </a>
            )}
            {run.outcome?.cost !== undefined && (
              <a class="button" href={`/api/runs/${run.id}/cases`} download>
                Solved cases (zip)
              </a>
            )}
            <a class="button" href={`/api/runs/${run.id}/archive`} download>
              All, with inputs (zip)
            </a>
          </div>
        </div>
        {others.length > 0 && <CompareForm run={run} others={others} />}
      </div>
      {run.files.includes('assess.json') && <Violations run={run} />}
      {run.files.includes('report.html') && (
        <>
          <div class="spread">
            <h2>Report</h2>
            <a href={url('report.html')} target="_blank" rel="noopener">
              Open in a new tab
            </a>
          </div>
          <iframe title="Report" src={url('report.html')} />
        </>
      )}
    </>
  );
}
