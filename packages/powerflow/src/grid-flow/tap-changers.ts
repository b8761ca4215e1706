import { correctedSeries } from '@var/model';
import { EndFlow } from '../equations/end-flow.js';
import type { Newton } from '../equations/newton.js';
import type { SteppedDevice } from '../outer-loops/stepped-controls.js';
import { SETTINGS } from '../settings.js';

/**
 * The regulating transformers of a balance. Which way a tap must move follows from the Jacobian, since a regulated
 * bus may lie on either side. A correction table changes the impedance in the balance's own network.
 */
export function tapChangers(newton: Newton): SteppedDevice[] {
  const { balance, jacobian } = newton;
  const { admittances, free, couplings, scratch } = balance;
  const { network, nodeOfBus, nodeOfEnd } = admittances;
  const flow = new EndFlow(balance);
  let factoredAt = -1;

  /** d ln vm / d ratio. */
  const sensitivity = (branch: number, target: number) => {
    if (factoredAt !== newton.iterations) newton.factorExactly();
    factoredAt = newton.iterations;
    scratch.fill(0);
    for (const end of [2 * branch, 2 * branch + 1]) {
      const { pByRatio, qByRatio } = flow.evaluate(end);
      const node = nodeOfEnd[end];
      scratch[2 * node] = -free[2 * node] * pByRatio;
      if (!couplings?.isCoupled(node)) scratch[2 * node + 1] = -free[2 * node + 1] * qByRatio;
    }
    jacobian.lu.solve(scratch);
    return scratch[2 * target + 1];
  };

  return network.branches.flatMap((branch, index): SteppedDevice[] => {
    if (!branch.tapControl) return [];
    const { regulatedBus, vmLow, vmHigh, ratioMin, ratioMax, ratioStep } = branch.tapControl;
    const target = nodeOfBus[regulatedBus];
    const steps = ratioStep > 0 ? Math.round((ratioMax - ratioMin) / ratioStep) : 1;
    const positions = Array.from(
      { length: steps + 1 },
      (_, k) => ratioMin + ((ratioMax - ratioMin) * k) / steps,
    );
    const set = (ratio: number) => {
      network.branches[index] = { ...branch, series: correctedSeries(branch, ratio) };
      admittances.setRatio(index, ratio);
    };
    const effect = () => {
      const slope = sensitivity(index, target);
      return Math.abs(slope) < SETTINGS.steps.leastTapEffect ? 0 : Math.sign(slope);
    };
    const node = nodeOfEnd[2 * index];
    return [
      {
        node,
        target,
        vmLow,
        vmHigh,
        initial: branch.ratio,
        positions,
        isContinuous: ratioStep === 0,
        set,
        effect,
      },
    ];
  });
}
