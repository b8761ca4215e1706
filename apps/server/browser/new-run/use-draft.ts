import { useCallback, useEffect, useRef, useState } from 'preact/hooks';
import type { About, Check, Choices, Starter } from '../../src/schemas.js';
import { api, Failure } from '../api.js';
import { useLoaded } from '../hooks.js';
import { fileSize } from '../words.js';
import { type Edit, type Files, formOf, withAdded } from './files.js';

/** A pause in typing that is long enough to check the study. */
const PAUSE_MS = 500;

/** A check, of the study that var wrote if the files have only a grid. */
type Checked = Check & { starter?: Starter };

async function checkFiles(
  files: Files,
  { study, grid, edit }: { study: string; grid: string; edit?: Edit },
  { limits }: About,
  signal: AbortSignal,
): Promise<Checked | undefined> {
  if (files.size === 0) return undefined;
  const bytes = [...files.values()].reduce((sum, { size }) => sum + size, 0);
  if (bytes > limits.uploadBytes)
    throw new Failure(
      `The files have ${fileSize(bytes)}, and the limit is ${fileSize(limits.uploadBytes)}. A zip may fit.`,
    );
  const check = (choices: Choices, text = edit) =>
    api<Check>('POST', 'checks', { body: formOf(files, choices, text), signal });
  let checked = await check({ study: edit?.study ?? study });
  // The study that was chosen may have been removed since.
  if (study && !checked.study) checked = await check({});
  const { studies, grids = [] } = checked;
  const chosen = grids.length === 1 ? grids[0] : grids.find((path) => path === grid);
  if (studies.length > 0 || chosen === undefined) return checked;
  const starter = await api<Starter>('POST', 'starters', { body: formOf(files, { grid: chosen }), signal });
  return { ...(await check({ study: starter.study }, starter)), studies, grids, starter };
}

/** The files of the next run and the text in the editor, checked whenever either changes. */
export function useDraft(about: About) {
  const [files, setFiles] = useState<Files>(new Map());
  const [[study, grid], setChosen] = useState(['', '']);
  const [edit, setEdit] = useState<Edit>();
  const [pausedEdit, setPausedEdit] = useState<Edit>();
  /** Rises when the editor must start anew. */
  const [generation, setGeneration] = useState(0);
  useEffect(() => {
    const timer = setTimeout(() => setPausedEdit(edit), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [edit]);
  const checkedEdit = edit && pausedEdit;
  const loaded = useLoaded(
    async (signal) => {
      const check = await checkFiles(files, { study, grid, edit: checkedEdit }, about, signal);
      return check && { ...check, generation };
    },
    [files, study, grid, checkedEdit, generation],
  );

  const dropEdit = useCallback(() => {
    setEdit(undefined);
    setPausedEdit(undefined);
    setGeneration((count) => count + 1);
  }, []);
  const check = edit === checkedEdit ? loaded.value : undefined;
  // A request that fails must not take the editor away.
  const last = useRef(loaded.value);
  if (loaded.value || files.size === 0) last.current = loaded.value;
  const known = last.current?.generation === generation ? last.current : undefined;
  return {
    files,
    check,
    failure: loaded.failure,
    /** The last answer about these files, which stands while the next is awaited. */
    known,
    generation,
    /** The study as the editor has it, where that differs from the files. */
    edit: edit ?? check?.starter,
    setEdit,
    add(added: Files) {
      setFiles((before) => withAdded(before, added));
      // Files that the study lacked leave the edits alone. A study, or a zip that may hold one, replaces them.
      if (!edit || [...added.keys()].some((path) => /\.(ya?ml|json|zip)$/i.test(path))) dropEdit();
    },
    replace(others: Files, chosenStudy = '') {
      setFiles(others);
      if (others.size > 0 && !chosenStudy && edit && others.has(edit.study) === files.has(edit.study)) return;
      setChosen([chosenStudy, '']);
      dropEdit();
    },
    choose(chosen: { study?: string; grid?: string }) {
      setChosen([chosen.study ?? '', chosen.grid ?? '']);
      dropEdit();
    },
    chosen: { study, grid },
  };
}
