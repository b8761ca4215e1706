export { type Arc, converterArcs, evaluateArc, machineArcs } from './arcs.js';
export { voltageExponent } from './assets.js';
export {
  type Capability,
  generatorCapability,
  type PqPoint,
  pqCurve,
  renewableCapability,
} from './pq-curve.js';
