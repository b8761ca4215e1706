import type { SolveOptions } from './problem.js';

const VIOLATION_PRICE = 1000;

/** The constants of the solvers. Greek names are those of Wächter and Biegler (2006). */
export const SETTINGS = {
  /** Of the options of a solve. */
  defaults: {
    tolerance: 1e-8,
    feasibilityTolerance: 1e-6,
    maxIterations: 500,
    initialBarrier: 0.1,
    finalBarrier: 0,
    boundPush: 0.01,
  },
  termination: {
    /** A solve is `acceptable` once its error has stayed within this multiple of the tolerance for this long. */
    acceptable: { toleranceFactor: 100, iterations: 10 },
    /** Iterates beyond this size have diverged. */
    diverged: 1e20,
    /** However much the scaling forgives, an optimum has no larger errors than these in the problem's own units. */
    unscaled: { dualError: 1, complementarity: 1e-4 },
  },
  barrier: {
    /** A steep objective raises the first μ no further than this, or the barrier would drive x far from its start. */
    mostRaised: 1,
    /** κ_ε: a barrier problem is solved when its error is within this multiple of μ. */
    solvedWithin: 10,
    /** After an unshifted step of at least these lengths, μ need not wait for that: it falls to this share of the mean gap·z. */
    goodStep: { primal: 0.5, dual: 0.3, share: 0.1 },
    /** κ_d: a pull towards a lone bound, from which the barrier would push a variable without end. */
    damping: 1e-5,
    /** κ_μ and θ_μ: the next μ is the lesser of this multiple and this power of the last. */
    fall: { factor: 0.2, power: 1.5 },
    /** τ_min: a step may go at least this share of the way to a bound. */
    leastReach: 0.99,
  },
  multipliers: {
    /** y has leapt if one step took it above this size, and by this factor. If it keeps leaping, it is right to. */
    leap: { size: 1e6, growth: 100, most: 5 },
    /** κ_Σ: no product gap·z strays further than this factor from μ. */
    mostOffCentre: 1e10,
    /** s_max: multipliers that are larger than this on average scale the errors down. */
    usual: 100,
    /** A least-squares estimate of y that exceeds this is worse than none. */
    largestEstimate: 1e3,
  },
  scaling: {
    /** The objective and each row are scaled down until no first derivative at the start exceeds this. */
    steepest: 100,
    leastScale: 1e-8,
    /** Bounds give way by this share, so that a problem without an interior has one. */
    relaxation: 1e-8,
  },
  kkt: {
    /** Condensing a row fills the square of its length. */
    longestCondensedRow: 12,
    /** How δw is searched for. */
    shift: { first: 1e-4, least: 1e-20, most: 1e20, decay: 1 / 3, growth: 8, firstGrowth: 100 },
    /** A larger relative residual is taken to mean a singular matrix. */
    worstResidual: 1e-5,
    /** A variable's pivot is a curvature, which may be as small as it likes. A row's acts as a δc of its own. */
    leastPivot: { variable: 1e-20, row: 1e-13 },
    /** Refinement ends at this relative residual, or when a round no longer halves it. */
    refined: 1e-10,
    mostRefinements: 8,
    /** A solution counts towards the residual's scale up to this multiple of the right-hand side. */
    largestGain: 1e4,
    /** A condensed row adds at most the inverse of this to H, or H would drown in its rounding. Refinement makes up for it. */
    leastCompliance: 1e-15,
  },
  centring: {
    mostCorrectors: 3,
    /** Steps of this length need no corrector. */
    longEnough: 0.8,
    /** A product strays if it is further than this factor from the mean. */
    band: 10,
  },
  lineSearch: {
    /** η_φ: the share of the predicted fall in merit that must come true. */
    armijo: 1e-8,
    /** A step below this length is short, unless it lowers the objective by this share. */
    short: 0.01,
    /** Second-order corrections of one step. */
    mostCorrections: 4,
    /** No shorter step is tried. */
    shortestLength: 1e-12,
    /** The filter is cleared after it has cut this many steps in a row short, but only so often. */
    blocking: { steps: 5, mostClearings: 5 },
    /** γ_θ and γ_φ: by how much, in shares of its violation, a point must be bettered. */
    violationMargin: 1e-5,
    meritMargin: 1e-8,
    /** How often a feasible point that the line search cannot leave is left by force. */
    mostForcedSteps: 10,
    /** After this many short steps in a row, the feasibility phase takes over. */
    mostShortSteps: 5,
  },
  restoration: {
    /** κ_resto: the share of the violation that may remain. */
    remaining: 0.1,
    /** The restored point is far from the optimum, where a small μ would only jam the steps again. */
    restartBarrier: 0.1,
    /** The optimality error at which the violation counts as least. Its scale is the price of the violation. */
    tolerance: 1e-8 * VIOLATION_PRICE,
    /**
     * The last digits of the least violation can take a hundred iterations and change no verdict. It has *settled*
     * when its change and the duality gap stay within `share` of it, over steps whose lengths add up to `length`.
     */
    settled: { length: 2, share: 0.01, dualError: 0.1 * VIOLATION_PRICE },
    /** ρ, the price of a unit of violation. */
    violationPrice: VIOLATION_PRICE,
  },
};

export type Settings = SolveOptions & typeof SETTINGS.defaults;

/** The options with their defaults filled in. */
export function resolveSettings(options: SolveOptions = {}): Settings {
  const settings = { ...options, ...SETTINGS.defaults };
  for (const key of Object.keys(SETTINGS.defaults) as (keyof typeof SETTINGS.defaults)[]) {
    const value = options[key] ?? SETTINGS.defaults[key];
    const mayBeZero = key === 'finalBarrier' || key === 'maxIterations';
    if (!Number.isFinite(value) || value < 0 || (value === 0 && !mayBeZero))
      throw new RangeError(`${key} must be ${mayBeZero ? 'zero or more' : 'above zero'}, not ${value}`);
    settings[key] = value;
  }
  settings.initialBarrier = Math.max(settings.initialBarrier, settings.finalBarrier);
  return settings;
}
