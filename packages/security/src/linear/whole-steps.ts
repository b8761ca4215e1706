import type { PointSettings } from '@var/model';
import { clamp, isBank, mapSettings } from '@var/model';
import { type Rounding, roundDown } from '../adjust/steps.js';
import type { Layout } from './layout.js';

/** The settings with every stepped device on a whole step, within `sizes` and its corrective range. `rounding` is for banks. */
export function onWholeSteps(
  layout: Layout,
  sizes: Float64Array,
  settings: PointSettings,
  rounding: Rounding,
): PointSettings {
  const rounded = mapSettings(settings, (values) => values.slice());
  layout.controls.forEach((control, place) => {
    const { index, min, max, reach } = control;
    const step = layout.stepOf(place);
    if (!step) return;
    const [round, top] = isBank(control) ? [rounding, sizes[index]] : [Math.round, max];
    const toSteps = (value: number) => clamp(round((value - min) / step), 0, roundDown((top - min) / step));
    const [normal, range] = [toSteps(settings.normal[place]), Math.floor(reach / step + 1e-9)];
    rounded.normal[place] = min + normal * step;
    for (const { values } of rounded.moves)
      values[place] = min + clamp(toSteps(values[place]), normal - range, normal + range) * step;
  });
  return rounded;
}
