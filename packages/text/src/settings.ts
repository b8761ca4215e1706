/** The package's limits and tuning, in one place. */
export const TEXT_SETTINGS = {
  /** A larger table is refused before it is parsed. */
  maxTableCells: 30_000_000,
  /** The XML of a workbook, all sheets together. */
  maxWorkbookBytes: 2 ** 28,
  /** Characters in a row. A quote that never closes ends here. */
  maxRowLength: 2 ** 20,
  /** Lines with content among which a table's header is looked for. */
  maxTitleLines: 50,
  /** A longer cell is no time, which keeps the patterns for times quick. */
  maxTimeLength: 60,
  /** Characters that the CSV parser gets at once. */
  csvBlockLength: 2 ** 16,
  /** What is read at once of a file that is not held whole. */
  pieceBytes: 2 ** 20,
  /** How much of a file, from its first byte beyond ASCII, decides its code page. */
  codePageSampleBytes: 2 ** 16,
  /** Characters of a user's text that a message repeats. */
  maxQuoteLength: 60,
  /** Faults of one kind that are listed for a file; the rest are counted. */
  maxFaultsOfAKind: 20,
} as const;
