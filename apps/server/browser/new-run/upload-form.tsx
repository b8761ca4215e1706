import { useCallback, useEffect, useRef, useState } from 'preact/hooks';
import type { About, Check, Choices, Run } from '../../src/schemas.js';
import { api, Failure } from '../api.js';
import { useLoaded } from '../hooks.js';
import { Failed, Problem, StartButton, Warnings } from '../parts.js';
import { count, fileSize } from '../words.js';
import { applicable, ChoiceFields, Select } from './choices.js';
import { DropZone, FileChips } from './drop-zone.js';
import { type Files, formOf, withAdded } from './files.js';

export interface SubmitProps {
  about: About;
  onSubmitted(run: Run): void;
}

async function checkFiles(files: Files, study: string, { limits }: About, signal: AbortSignal) {
  if (files.size === 0) return undefined;
  const bytes = [...files.values()].reduce((sum, { size }) => sum + size, 0);
  if (bytes > limits.uploadBytes)
    throw new Failure(
      `The files have ${fileSize(bytes)}, and the limit is ${fileSize(limits.uploadBytes)}. A zip may fit.`,
    );
  const check = (choices: Choices) => api<Check>('POST', 'checks', { body: formOf(files, choices), signal });
  const checked = await check({ study });
  // The study that was chosen may have been removed since.
  return study && !checked.study ? check({}) : checked;
}

function Verdict({ check: { study, studies, summary, faults } }: { check: Check }) {
  if (!study)
    return studies.length > 1 ? (
      <p class="panel plain">{faults[0].message}</p>
    ) : (
      <Problem title={faults[0].message} />
    );
  if (!summary)
    return (
      <Problem
        title={`Mend ${faults.length > 1 ? `these ${faults.length} errors` : 'this error'}, then add the changed or missing files`}
        faults={faults}
      />
    );
  const { name, buses, operatingPoints, contingencies } = summary;
  return (
    <div class="panel good">
      <h3>Ready to run: {name}</h3>
      {count(buses, 'bus', 'buses')}, {count(operatingPoints, 'operating point')} and{' '}
      {count(contingencies, 'contingency', 'contingencies')}
    </div>
  );
}

/** Checks the files whenever they change, and offers the options that the study allows. */
export function UploadForm({ about, onSubmitted }: SubmitProps) {
  const [files, setFiles] = useState<Files>(new Map());
  const [study, setStudy] = useState('');
  const [choices, setChoices] = useState<Choices>({ kind: 'plan', method: 'decomposed' });
  const add = useCallback((added: Files) => setFiles((known) => withAdded(known, added)), []);
  const {
    value: check,
    lastValue,
    failure,
  } = useLoaded((signal) => checkFiles(files, study, about, signal), [files, study]);
  const studies = lastValue?.studies ?? [];
  const shownStudy = check ? check.study : study || lastValue?.study;
  const stageNames = check?.summary?.stages ?? [];
  const card = useRef<HTMLDivElement>(null);
  // The answer may lie below the edge of the screen.
  useEffect(() => {
    if (check || failure) card.current?.scrollIntoView({ block: 'nearest' });
  }, [check, failure]);

  function submit(): Promise<void> {
    const body = formOf(files, { ...applicable(choices, stageNames), study: check?.study });
    return api<Run>('POST', 'runs', { body }).then(onSubmitted);
  }

  return (
    <div ref={card} class="card upload">
      <h2>Your study</h2>
      <DropZone onAdd={add} />
      {files.size > 0 && <FileChips files={files} onChange={setFiles} />}
      {files.size > 0 && studies.length > 1 && (
        <Select
          label="Study file"
          value={shownStudy}
          options={[...(shownStudy ? [] : [['', 'Choose…']]), ...studies.map((path) => [path])]}
          onChange={setStudy}
        />
      )}
      <div role="status">
        {files.size > 0 && !check && !failure && <p class="panel plain">Checking the files…</p>}
        {check && <Verdict check={check} />}
      </div>
      <Failed failure={failure} />
      <Warnings warnings={check?.warnings ?? []} />
      {check?.summary && (
        <>
          <ChoiceFields choices={choices} stageNames={stageNames} onChange={setChoices} />
          <StartButton label="Start the run" start={submit} />
        </>
      )}
    </div>
  );
}
