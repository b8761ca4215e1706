import type { Study } from '@var/model';
import type { Assessment } from '@var/planner';
import type { Paragraph } from '../terminal/result.js';
import { type Column, list, table } from './layout.js';
import { Names, title } from './names.js';
import { count, decimal } from './numbers.js';

const MOST = 20;

export function summariseAssessment(assessment: Assessment, study: Study): Paragraph[] {
  const columns: Column<Assessment['violations'][number]>[] = [
    ...new Names(study.network).violationColumns(),
    ['Tuples', ({ tuples }) => decimal(tuples), 'right'],
  ];
  return [
    [title(study), verdict(assessment)],
    table('Exceeded limits, each in its worst tuple', assessment.violations, columns, MOST),
    list('Faults of the plan', assessment.faults, (fault) => [fault], MOST / 2),
    table('Exceeded, but waived by the study', assessment.waived, columns, MOST / 2),
  ];
}

function verdict({ secure, tuples: { total, verified }, violations }: Assessment): string {
  if (secure) return `SECURE: power flows prove ${decimal(verified)} of ${count(total, 'tuple')}.`;
  if (violations.length === 0) return 'INSECURE: the plan is not one that the study allows.';
  return `INSECURE in ${decimal(total - verified)} of ${count(total, 'tuple')}.`;
}
