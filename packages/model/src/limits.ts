import { GRID_SETTINGS } from '@var/grid';
import { TEXT_SETTINGS } from '@var/text';

/** What var accepts. Input past a limit is refused before the work that it would cause. */
export const LIMITS = {
  buses: GRID_SETTINGS.maxBuses,
  tuples: 1_000_000_000,
  operatingPoints: 1_000_000,
  /** Outputs of plants and dispatched generators, over all operating points. */
  pointValues: 20_000_000,
  /** Buses that contingencies cut off, over all contingencies. */
  lostBuses: 10_000_000,
  stages: 100,
  /** A grid, contingency or table file of a study, or a plan.json. A settings.csv may have any size. */
  fileBytes: GRID_SETTINGS.maxFileBytes,
  /** One YAML or JSON study file. */
  studyBytes: 4 * 2 ** 20,
  tableCells: TEXT_SETTINGS.maxTableCells,
  /** Different scenarios, periods or banks in a settings.csv. */
  settingLabels: 5_000_000,
  /** Characters in a row of a table. */
  rowLength: TEXT_SETTINGS.maxRowLength,
  yamlAliases: 1_000,
  /** Words, punctuation and runs of blanks in a study file. */
  studyTokens: 1_000_000,
  /** Values in a study file, with its aliases expanded. */
  studyValues: 500_000,
  studyNesting: 32,
  /** Studies that one study builds on. */
  extendsDepth: 16,
} as const;
