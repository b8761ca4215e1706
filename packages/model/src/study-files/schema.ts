import type { z as Zod } from 'zod';
import { ASSET_TYPES } from '../assets.js';
import { SET_NAMES } from './outages/set-names.js';

export const STUDY_VERSION = 1;

/**
 * The shape of one study file. Since a file may extend another, every key outside a list is optional here.
 * zod comes as an argument so that it is loaded only when a study is read.
 */
export function studySchema(zod: typeof Zod) {
  const z = zod;
  const section = <Shape extends Zod.ZodRawShape>(shape: Shape) => z.strictObject(shape).partial();
  const [positive, notNegative] = [z.number().positive(), z.number().nonnegative()];
  const text = z.string().min(1);
  const label = z.union([text, z.number()]);
  const bus = z.union([z.int(), text]).describe('A bus number; in a CGMES model also its name or mRID');
  const branch = text.describe(
    'from-to-circuit, in either direction; the circuit is 1 if left out. In CGMES also a name or mRID',
  );
  const generator = label.describe(
    'bus-unit, or a bus number for all its units. In CGMES also a name or mRID',
  );
  const voltage = notNegative.max(3).describe('In p.u.');
  const ratio = positive.max(3);
  const band = section({ min: voltage, max: voltage });

  const offer = {
    type: z.enum(ASSET_TYPES),
    costPerMvar: notNegative,
    maxMvar: notNegative.describe('The largest size, in Mvar at 1 p.u.'),
    stepMvar: positive
      .optional()
      .describe('A capacitor or reactor is built and switched in steps of this size'),
    fixedCost: notNegative.optional().describe('Paid once if the size is above 0'),
    minMvar: notNegative.optional().describe('The size is 0 or at least this'),
  };
  const required = z.boolean().optional().describe('A dynamic asset holds its bus voltage whatever its size');
  const autoCandidates = section({
    sites: z.int().positive().describe('How many hot spots to start from'),
    types: z.array(z.strictObject(offer)).min(1),
    maxSites: z.int().positive().describe('The most buses at which a plan may build'),
    exclude: z.array(bus).describe('Buses without room for an asset'),
  });
  const renewable = z.strictObject({
    name: label,
    type: z.enum(['wind', 'solar']),
    bus,
    capacityMw: positive,
    profile: text.describe('CSV scenario,period,factor, or a period column and a column for each scenario'),
    qMinMvar: z.number().optional(),
    qMaxMvar: z.number().optional(),
    converter: z
      .strictObject({
        r: notNegative,
        x: positive,
        b: z.number(),
        minVoltage: voltage,
        maxVoltage: voltage,
        maxCurrent: positive,
      })
      .optional()
      .describe("In p.u. of the plant's capacity; used when capability.model is refined"),
  });
  const machine = z.strictObject({
    generator,
    reactance: positive,
    maxFieldVoltage: positive,
    maxStatorCurrent: positive,
  });
  const outageSource = {
    set: z.enum(SET_NAMES),
    file: text.describe('A PSS/E .con file, or a MATPOWER change table (.m)'),
    minKv: notNegative.describe('Keeps the contingencies with an element at this level or above'),
    maxKv: notNegative,
    areas: z.array(z.int()).min(1).describe('Keeps those with an element in these areas'),
    subsystem: label.describe('Keeps those with an element in this subsystem of network.subsystems'),
    exclude: z.array(label).describe('Names of contingencies; alone in an entry, for the whole list'),
  };
  const outage = section({
    name: label,
    branches: z.array(branch),
    generators: z.array(generator),
    shunts: z.array(bus).describe('Buses that lose their shunts'),
    loads: z.array(bus).describe('Buses that lose their load'),
    ...outageSource,
  });
  const stage = z.strictObject({
    name: label,
    year: z.number().min(0).max(9999).optional().describe('When it comes, for discountRate'),
    retire: z.array(generator).optional(),
    add: z.array(label).optional().describe('Plants that are absent before this stage'),
  });

  return section({
    $schema: text,
    version: z.literal(STUDY_VERSION),
    name: label.describe('The title of the report'),
    currency: label.describe('The unit of all prices, such as EUR or k$'),
    extends: text.describe('A study to start from: maps merge, lists replace'),
    network: section({
      file: text.describe('A MATPOWER .m or PSS/E .raw file, or a CGMES zip or folder'),
      busNames: text.describe('CSV bus,name'),
      coordinates: text.describe('CSV bus,latitude,longitude, for the map in the report'),
      generatorNames: text.describe('CSV generator,name, for tables that call units by name'),
      subsystems: text.describe(
        'A PSS/E .sub file, for .con and .mon files and the filters of contingencies',
      ),
      slackBus: bus,
      retiredGenerators: z.array(generator),
    }),
    limits: section({
      voltage: band.describe("For all buses; the grid file's if left out"),
      contingencyVoltage: band.describe('After a contingency; as voltage if left out'),
      buses: z
        .array(z.strictObject({ buses: z.array(bus), ...band.shape }))
        .describe('For all states; wins over voltage and contingencyVoltage'),
      monitor: section({
        file: text.describe('A PSS/E .mon file, which gives the buses and their bands'),
        minKv: notNegative.describe('The lowest base voltage that is monitored'),
        areas: z.array(z.int()).min(1).describe('Area numbers; all if left out'),
      }).describe('Voltage limits apply only at these buses, and at those under buses'),
      voltageDeviation: positive
        .max(1)
        .describe('How far a contingency may move the voltage of a monitored bus, in p.u.'),
      switchingStep: positive
        .max(1)
        .describe('How far one step of a new bank may move its bus in normal operation, in p.u.'),
      loadMargin: notNegative
        .max(1)
        .describe('The share by which all load must be able to rise before a collapse: 0.025 is 2.5 %'),
      branchCurrent: section({
        enforce: z.boolean(),
        scale: positive.describe("Multiplies each branch's rating"),
        contingencyRating: z
          .enum(['A', 'B', 'C'])
          .describe('The rating after a contingency; A for a branch that lacks it'),
      }),
      slackPower: section({ enforce: z.boolean() }),
    }),
    powerFlow: section({
      damped: z
        .boolean()
        .describe("Retries with short steps where Newton's method diverges after a contingency"),
      remoteRegulation: z
        .boolean()
        .describe('Generators hold the bus that the grid file names, and share it by RMPCT'),
      switchedShunts: z
        .boolean()
        .describe('Switched shunts that controls.shunts does not list hold their voltage band'),
      converters: z.boolean().describe('The converters of VSC and MATPOWER DC lines hold their AC voltage'),
      voltageDependentLoads: z
        .boolean()
        .describe('Loads of constant current or admittance follow the voltage'),
      impedanceCorrection: z
        .boolean()
        .describe("Transformers follow their correction tables, at the grid file's ratio"),
    }),
    load: section({
      profile: text.describe('CSV period,factor'),
      areas: section({ file: text.describe('CSV with period and a column for each area number, in MW') }),
      buses: section({ file: text.describe('CSV period,bus,mw,mvar, or period and a column for each bus') }),
      scale: notNegative,
      growth: z.number().gt(-1).max(1).describe('A share per year: 0.02 is 2 %'),
      years: notNegative.max(200),
    }),
    dispatch: section({
      file: text.describe(
        'CSV generator,mw with optional scenario and period, or period and a column for each unit',
      ),
      balance: z
        .enum(['slack', 'distributed'])
        .describe('Who takes the mismatch: the slack generator, or all running units by their headroom'),
      offAtZero: z.boolean().describe('A unit that the file sets to 0 MW is off, and holds no voltage'),
      commitment: section({
        file: text.describe('CSV generator, in the order in which they stop; the dearest first if left out'),
        reserve: notNegative.max(5).describe('Running capacity beyond the demand, as a share: 0.2 is 20 %'),
      }).describe('Stops the units that an operating point does not need'),
    }),
    renewables: z.array(renewable),
    scenarios: z.array(label).min(1).describe('The labels to keep; all if left out'),
    periods: z
      .union([z.array(label).min(1), section({ from: label, to: label })])
      .describe('The labels to keep; all if left out'),
    controls: section({
      mode: z.enum(['preventive', 'corrective']),
      correctiveRange: section({ shuntMvar: notNegative, tap: notNegative }).describe(
        'How far a setting may move after a contingency',
      ),
      shunts: z.array(
        z.strictObject({
          bus,
          minMvar: z.number(),
          maxMvar: z.number(),
          stepMvar: positive.optional().describe('The setting is a multiple of this'),
        }),
      ),
      taps: z.array(
        z.strictObject({
          branch,
          min: ratio,
          max: ratio,
          step: positive.optional().describe('The ratio is min plus a multiple of this'),
        }),
      ),
      maxMovesPerDay: z
        .int()
        .nonnegative()
        .describe('How often each shunt, bank and tap may move in a block of 24 periods'),
      atReactiveLimit: z
        .enum(['violation', 'release'])
        .describe('Whether a bus at its Q limit breaks that limit, or lets its voltage go'),
      setPointRange: notNegative
        .max(1)
        .describe("How far a voltage set point may lie from the grid file's, in p.u."),
      minRegulatingMvar: notNegative.describe(
        "A bus whose units' Q ranges add up to this or less does not hold its voltage",
      ),
    }),
    capability: section({
      model: z.enum(['constant', 'refined']),
      generators: z.array(machine).describe("In p.u. of each machine's rating"),
    }),
    contingencies: z.union([
      z.enum(SET_NAMES),
      section(outageSource),
      z.array(z.union([text.describe('A branch as from-to-circuit, or a set such as all-lines'), outage])),
    ]),
    incurable: z
      .enum(['stop', 'set-aside'])
      .describe('Whether a limit that no Mvar cures ends the study, or becomes an exception of its plan'),
    proof: z
      .enum(['all', 'screened'])
      .describe('Whether every tuple gets a power flow, or those that an estimate and a random audit pick'),
    candidates: z.union([
      z.array(z.strictObject({ bus, ...offer, required })),
      section({ auto: autoCandidates }),
    ]),
    transition: z.array(stage).describe('Cumulative stages'),
    discountRate: notNegative
      .max(1)
      .describe('A share per year: with it, --stages looks ahead for a lower present cost'),
  });
}

/** What a study file holds; `docs/study.md` describes each key. */
export type StudyDocument = Zod.input<ReturnType<typeof studySchema>>;
