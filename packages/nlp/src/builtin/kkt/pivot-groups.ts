import type { Problem } from '../../problem.js';
import type { ScaledForm } from '../form/scaled-form.js';

const NONE = -1;

/** The factorisation pivots at most four unknowns together, and each row needs a variable among them. */
const MOST_MEMBERS = 4;
const MOST_ROWS = 2;

/**
 * The group of each core variable, then of each kept row. An equality has a zero on the diagonal, so it is
 * pivoted with variables: those that the problem names, or else the free one on which it depends most.
 */
export function pivotGroups(form: ScaledForm, hint: Problem['pivotGroups']): Int32Array {
  const { coreCount, keptCount, rowStart, columns } = form.sparsity;
  const { variables, rows } = form.numbering;
  const groups = new Int32Array(coreCount + keptCount).fill(NONE);
  const sizes = new Uint8Array(groups.length);
  const renumbered = new Map<number, number>();
  const join = (unknown: number, named: number, most: number) => {
    if (named < 0) return;
    const group = renumbered.get(named) ?? renumbered.size;
    renumbered.set(named, group);
    if (sizes[group] >= most) return;
    sizes[group]++;
    groups[unknown] = group;
  };
  if (hint) {
    for (let i = 0; i < keptCount; i++) join(coreCount + i, hint.ofRow[rows[i]], MOST_ROWS);
    for (let j = 0; j < coreCount; j++) join(j, hint.ofVariable[variables[j]], MOST_MEMBERS);
  }

  const { jacobian } = form.derivatives;
  for (let i = 0, group = renumbered.size; i < keptCount; i++) {
    if (groups[coreCount + i] !== NONE) continue;
    let best = NONE;
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++)
      if (groups[columns[k]] === NONE && (best === NONE || Math.abs(jacobian[k]) > Math.abs(jacobian[best])))
        best = k;
    if (best !== NONE) groups[coreCount + i] = groups[columns[best]] = group++;
  }
  return groups;
}
