import type { Check } from '../schemas.js';

const STUDY_TYPES = /\.(ya?ml|json)$/i;
/** Hidden files, what macOS adds to an archive, and the results of earlier runs. */
const NO_STUDY = /(^|\/)(\.|__MACOSX\/|(plan|scarcity)\.json$)/;
const USUAL_NAME = /(^|\/)study\.\w+$/i;

/** The study among a submission's files: the one that is named, the only one, or the only one called "study". */
export function chooseStudy(paths: string[], named?: string): Pick<Check, 'study' | 'studies' | 'faults'> {
  const typed = paths.filter((path) => STUDY_TYPES.test(path)).sort();
  const likely = typed.filter((path) => !NO_STUDY.test(path));
  const studies = likely.length > 0 ? likely : typed;
  const usual = studies.length === 1 ? studies : studies.filter((path) => USUAL_NAME.test(path));
  const study = named ?? (usual.length === 1 ? usual[0] : undefined);
  if (study !== undefined && paths.includes(study)) return { studies, study, faults: [] };
  if (study !== undefined) return { studies, faults: [{ file: study, message: 'is not among the files' }] };
  const message =
    studies.length === 0
      ? 'None of the files is a study: add a .yaml, .yml or .json file.'
      : 'Several files could be the study: choose one.';
  return { studies, faults: [{ message }] };
}
