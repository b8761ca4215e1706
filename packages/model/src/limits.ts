/** What var accepts. Input past a limit is refused before the work that it would cause. */
export const LIMITS = {
  buses: 100_000,
  tuples: 10_000_000,
  operatingPoints: 1_000_000,
  /** Outputs of plants and dispatched generators, over all operating points. */
  pointValues: 20_000_000,
  /** Buses that contingencies cut off, over all contingencies. */
  lostBuses: 10_000_000,
  stages: 100,
  /** A grid, contingency, table or plan file. */
  fileBytes: 256 * 2 ** 20,
  /** One YAML or JSON study file. */
  studyBytes: 4 * 2 ** 20,
  tableCells: 30_000_000,
  /** Characters in a row of a table. */
  rowLength: 2 ** 20,
  yamlAliases: 1_000,
  /** Words, punctuation and runs of blanks in a study file. */
  studyTokens: 1_000_000,
  /** Values in a study file, with its aliases expanded. */
  studyValues: 500_000,
  studyNesting: 32,
  /** Studies that one study builds on. */
  extendsDepth: 16,
} as const;
