import { isBank } from './assets.js';
import type { Control, PointSettings } from './controls.js';

/** The upper end of a control's range at these sizes. */
export function topOf(control: Control, sizes: Float64Array): number {
  return isBank(control) ? sizes[control.index] : control.max;
}

export function clamp(value: number, min: number, max: number): number {
  return Math.min(Math.max(value, min), max);
}

export function mapSettings(
  settings: PointSettings,
  change: (values: Float64Array) => Float64Array,
): PointSettings {
  return {
    normal: change(settings.normal),
    moves: settings.moves.map(({ state, values }) => ({ state, values: change(values) })),
  };
}

/** The nearest settings that lie in every range, size and corrective range. */
export function withinRange(
  controls: Control[],
  sizes: Float64Array,
  settings: PointSettings,
): PointSettings {
  const clipped = mapSettings(settings, (values) =>
    values.map((value, k) => clamp(value, controls[k].min, topOf(controls[k], sizes))),
  );
  const { normal } = clipped;
  for (const { values } of clipped.moves) {
    for (let k = 0; k < values.length; k++)
      values[k] = clamp(values[k], normal[k] - controls[k].reach, normal[k] + controls[k].reach);
  }
  return clipped;
}
