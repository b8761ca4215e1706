import { DEVICES } from '@var/capability';
import { type Control, isBank, type PointSettings, settingsInState } from '@var/model';
import type { Program } from './algebra/program.js';
import type { Size } from './sizes.js';
import type { PointSpec } from './spec.js';

/**
 * The settings of one operating point as variables, made when a tuple first asks for them.
 * One variable serves all states, (23) and (24), unless the control may move after a contingency, (25).
 */
export class SettingVariables {
  /** By state and control. */
  private readonly variables = new Map<number, Map<number, number>>();
  /** Rows whose multipliers say what more size would be worth here. */
  readonly sizeRows: { candidate: number; row: number }[] = [];

  constructor(
    private readonly program: Program,
    private readonly controls: Control[],
    private readonly sizes: Size[],
    private readonly spec: PointSpec,
  ) {}

  of(control: number, state: number): number {
    const own = this.controls[control].reach > 0 ? state : 0;
    const ofState = this.variables.get(own) ?? new Map<number, number>();
    this.variables.set(own, ofState);
    const variable = ofState.get(control) ?? this.create(control, own);
    ofState.set(control, variable);
    return variable;
  }

  /** (9)–(13): an asset's setting, or its output in a state, is at most its size. A fixed size is a plain bound. */
  keepWithinSize(variable: number, size: Size): void {
    if (size.isFixed) return;
    const [least] = DEVICES[size.candidate.type].range;
    for (const sign of least < 0 ? ([-1, 1] as const) : ([-1] as const)) {
      const row = this.program.linearRow(0, size.variable, sign, variable, Infinity);
      this.sizeRows.push({ candidate: size.index, row });
    }
  }

  read(x: Float64Array): PointSettings {
    const fill = (values: Float64Array, state: number) => {
      for (const [control, variable] of this.variables.get(state) ?? []) values[control] = x[variable];
      return values;
    };
    const normal = fill(this.spec.settings.normal.slice(), 0);
    const moved = [...this.variables.keys()].filter((state) => state > 0);
    return { normal, moves: moved.map((state) => ({ state, values: fill(normal.slice(), state) })) };
  }

  private create(control: number, state: number): number {
    const { program, spec } = this;
    const { kind, index, min, max, reach: correctiveRange } = this.controls[control];
    const start = settingsInState(spec.settings, state)[control];
    const size = isBank({ kind }) ? this.sizes[index] : undefined;
    const isFrozen = spec.frozen?.includes(control);
    // (8), (17), (19), (20)
    const variable = isFrozen
      ? program.variable(start, start, start)
      : program.variable(start, min, size?.upper ?? max);
    if (size) this.keepWithinSize(variable, size);
    if (state > 0 && correctiveRange < Infinity)
      this.keepWithinCorrectiveRange(variable, control, correctiveRange);
    return variable;
  }

  /** (25): |setting after a contingency − setting in normal operation| ≤ range. */
  private keepWithinCorrectiveRange(moved: number, control: number, range: number): void {
    this.program.linearRow(-range, moved, -1, this.of(control, 0), range);
  }
}
