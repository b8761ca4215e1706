import type { Grid } from '@var/grid';
import type { Fault } from '@var/text';
import type { InputHash } from '../plan.js';
import type { StateChanges } from '../state-changes.js';
import type { Machine, Study } from '../study.js';

/** A study as read and checked, with all its stages. Plain data; `resolveStudy` gives one stage of it. */
export interface StudySource {
  name: string;
  /** The study and each file that it uses, named relative to the study. */
  inputs: InputHash[];
  warnings: Fault[];
  /** The same for a result's files, in which paths are relative to the study too. */
  resultWarnings?: Fault[];
  /** The grid file's content, with the study's bus names. Solved cases are written from it. */
  grid?: Grid;
  /** For `resolveStudy` alone: its shape may change between releases. */
  content: StudyContent;
}

/** All that the stages share. It has every generator in service and every plant; indices refer to these. */
export interface StudyContent extends Omit<Study, 'name' | 'stage' | 'units' | 'states'> {
  /** By generator. */
  machines: (Machine | undefined)[];
  minRegulatingMvar: number;
  /** The generators that no stage has. */
  retired: number[];
  stages: Stage[];
  outages: Outage[];
}

export interface Stage {
  name: string;
  /** What a cost at this stage counts at the first one. Present with a `discountRate`. */
  discountFactor?: number;
  retire: number[];
  add: number[];
}

/** What a contingency trips. */
export interface Outage {
  name: string;
  branches: number[];
  generators: number[];
  changes?: StateChanges;
  /** Whether it loses a retired generator from its name too, and merges with one that it then equals. */
  isRenamed?: boolean;
}
