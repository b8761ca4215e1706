import type { Fault } from '@var/model';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { About, Check, Choices, Run } from '../../src/schemas.js';
import { api } from '../api.js';
import { StudyEditor } from '../editor/study-editor.js';
import { Failed, Problem, StartButton, Warnings } from '../parts.js';
import { count } from '../words.js';
import { applicable, ChoiceFields, Select } from './choices.js';
import { DropZone, FileChips } from './drop-zone.js';
import { type Files, formOf } from './files.js';
import { useDraft } from './use-draft.js';

/** An earlier run, to change and run again. */
export interface Template {
  files: Files;
  options: Run['options'];
}

export interface SubmitProps {
  about: About;
  template?: Template;
  onSubmitted(run: Run): void;
}

function Verdict({ check: { study, studies, grids = [], summary, faults } }: { check: Check }) {
  if (!study && studies.length === 0 && grids.length > 1)
    return <p class="panel plain">There is no study, and several files could be the grid: choose one.</p>;
  if (!study)
    return studies.length > 1 ? (
      <p class="panel plain">{faults[0].message}</p>
    ) : (
      <Problem title={faults[0].message} />
    );
  if (!summary)
    return (
      <Problem
        title={`Mend ${faults.length > 1 ? `these ${faults.length} errors` : 'this error'} in the editor, or add the changed or missing files`}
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

interface FileChoiceProps {
  label: string;
  paths?: string[];
  value?: string;
  onChange(path: string): void;
}

function FileChoice({ label, paths = [], value, onChange }: FileChoiceProps) {
  if (paths.length < 2) return null;
  const options = [...(value ? [] : [['', 'Choose…']]), ...paths.map((path) => [path])];
  return <Select label={label} value={value} options={options} onChange={onChange} />;
}

/** Checks the files whenever they change, and offers the options that the study allows. */
export function UploadForm({ about, template, onSubmitted }: SubmitProps) {
  const draft = useDraft(about);
  const { files, check, known, failure, chosen } = draft;
  const [choices, setChoices] = useState<Choices>({ kind: 'plan', method: 'decomposed' });
  useEffect(() => {
    if (!template) return;
    draft.replace(template.files, template.options.study);
    setChoices({ method: 'decomposed', ...template.options });
  }, [template]);
  const stageNames = check?.summary?.stages ?? [];
  const card = useRef<HTMLDivElement>(null);
  // The answer may lie below the edge of the screen. Someone who is typing must not be moved, though.
  useEffect(() => {
    if ((check || failure) && !document.activeElement?.shadowRoot)
      card.current?.scrollIntoView({ block: 'nearest' });
  }, [check, failure]);

  function submit(): Promise<void> {
    // An earlier run's plan may have been removed from the files.
    const plan = files.has(`${choices.plan}/plan.json`) ? choices.plan : undefined;
    const body = formOf(
      files,
      { ...applicable({ ...choices, plan }, stageNames), study: check?.study },
      draft.edit,
    );
    return api<Run>('POST', 'runs', { body }).then(onSubmitted);
  }

  const study = known?.study;
  const ofStudy = (faults: Fault[] = []) => faults.filter(({ file }) => file === study);
  return (
    <div ref={card} class="card upload">
      <h2>Your study</h2>
      <DropZone onAdd={draft.add} />
      {files.size > 0 && <FileChips files={files} onChange={draft.replace} />}
      <FileChoice
        label="Study file"
        paths={known?.studies}
        value={study}
        onChange={(path) => draft.choose({ study: path })}
      />
      {known?.studies.length === 0 && (
        <FileChoice
          label="Grid file"
          paths={known.grids}
          value={chosen.grid}
          onChange={(grid) => draft.choose({ grid })}
        />
      )}
      {study !== undefined && known?.text !== undefined && (
        <div class="field">
          <span>
            <b>{study}</b>{' '}
            <small>
              {known.starter && 'var wrote this starter study for your grid. '}
              Change it here: Ctrl-Space lists the keys.
            </small>
          </span>
          <StudyEditor
            key={`${draft.generation} ${study}`}
            text={draft.edit?.text ?? known.text}
            faults={ofStudy(known.faults)}
            warnings={ofStudy(known.warnings)}
            onChange={(text) => draft.setEdit({ study, text })}
          />
        </div>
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
