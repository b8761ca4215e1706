/** The package's limits and tuning, in one place. */
export const GRID_SETTINGS = {
  maxFileBytes: 256 * 2 ** 20,
  maxBuses: 100_000,
  /** Generators, branches and fixed injections together; also the rows of one MATLAB table. */
  maxElements: 1_000_000,
  /** Characters in a line of a RAW or contingency file. */
  maxLineLength: 100_000,
  /** Contingencies and their elements together. A bus counts as all its branches. */
  maxContingencyEntries: 2_000_000,
  /** Faults of an outage list that are listed; the rest are counted. */
  maxListedFaults: 150,

  /** In p.u. Below this, rounding alone would keep a power flow from converging. */
  negligibleImpedance: 1e-7,
  /** In p.u. Stands in for no impedance: 500 MW turn the angle by 0.003°, and rounding stays below 1e-10 p.u. */
  jumperReactance: 1e-5,
  /** A star point is no real node, so its limits are not meant to bind. */
  starVoltageLimits: { vmMin: 0.5, vmMax: 1.5 },
  /** A tap range that lies further than this factor from the ratio is in the wrong unit. */
  maxTapRangeFactor: 3,
  /** A tap changer with more is taken as continuous. */
  maxTapPositions: 9999,
  /** An induction machine is a load of this power factor. */
  inductionPowerFactor: 0.85,

  /** Elements that a warning names; the rest are counted. */
  examplesShown: 3,
  /** Characters of a file's text that a message repeats. */
  maxQuoteLength: 40,

  cgmes: {
    /** All XML and inner zips of a model, unpacked. */
    maxUnpackedBytes: 2 ** 30,
    maxFiles: 2_000,
    /** Zips within zips. */
    maxZipDepth: 3,
    maxObjects: 4_000_000,
    /** Nesting of XML elements. RDF as CGMES writes it has three levels. */
    maxXmlDepth: 20,
    /** Positions of a tap changer, and sections of a shunt. */
    maxSteps: 10_000,
    /** CGMES is in ohms and siemens, and has no base of its own. */
    baseMva: 100,
    /** Six digits, as far as PSS/E allows. */
    busNumbers: { first: 100_000, last: 999_997 },
    /** In p.u., where the model gives none. */
    voltageLimits: { vmMin: 0.9, vmMax: 1.1 },
    /** In p.u. A target outside is a placeholder. */
    plausibleTargets: { min: 0.5, max: 1.5 },
    /** In p.u. A bus that SV has further from a target is not the one that is held. */
    heldWithin: 0.005,
    /** Exporters write this many amperes, or more, for no limit. */
    unlimitedAmperes: 99_999,
  },

  /** What keeps the time and memory for a MATLAB file linear in its size. Work is counted in cells of a matrix. */
  matlab: {
    /** Nesting of expressions and blocks, and of structs. */
    maxDepth: 200,
    maxStructDepth: 50,
    /** Names and operations, and values written out in tables. */
    maxNodes: 2_000_000,
    maxItems: 15_000_000,
    /** A file may do the allowance and so much for each of its characters, up to `maxWork`. */
    workAllowance: 10_000_000,
    workPerCharacter: 5,
    maxWork: 100_000_000,
    maxWorkAtOnce: 15_000_000,
    /** The work of handling one value or node, and of giving up on a statement. */
    stepWork: 8,
    givingUpWork: 200,
  },
} as const;
