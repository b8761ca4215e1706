import type { Study } from '../study.js';
import type { StudyDocument } from './schema.js';

type Operation = Pick<
  Study,
  'releasesVoltage' | 'setPointRange' | 'distributedBalance' | 'offAtZero' | 'setsAsideIncurable' | 'proof'
>;

/** The switches for how the grid is operated and a plan is proven. One at its default leaves no field. */
export function readOperation({ controls = {}, dispatch = {}, incurable, proof }: StudyDocument): Operation {
  return {
    ...(controls.atReactiveLimit === 'release' && { releasesVoltage: true }),
    ...(controls.setPointRange !== undefined && { setPointRange: controls.setPointRange }),
    ...(dispatch.balance === 'distributed' && { distributedBalance: true }),
    ...(dispatch.offAtZero && { offAtZero: true }),
    ...(incurable === 'set-aside' && { setsAsideIncurable: true }),
    ...(proof === 'screened' && { proof }),
  };
}
