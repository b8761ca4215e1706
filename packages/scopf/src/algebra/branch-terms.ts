import type { Branch } from '@var/model';
import { branchForms, FIRST_CURRENT_FORM, FORM_COUNT } from './branch-forms.js';
import { type EntryList, IntList } from './lists.js';
import { NONE, type Terms } from './terms.js';

/** One branch in one tuple. */
export interface BranchInstance {
  branch: number;
  /** θ_from, θ_to, V_from, V_to, and the ratio or `NONE`. */
  variables: readonly number[];
  /** The balances of P and Q at the from bus and the to bus; then the limits of the two ends, or `NONE` twice. */
  rows: readonly number[];
}

const VARIABLES = 1;
const TAP = VARIABLES + 4;
const ROWS = TAP + 1;
const STRIDE = ROWS + FORM_COUNT;

/**
 * The flows of branches, in the balances (6) and (7), and what their limits bound: the squared current,
 * as branch-forms.ts scales it, or the squared apparent power. Either is multiplied by `limitScales[branch]`.
 *
 * Derivatives are taken in (δ, u, w) and then carried to the variables by the chain rule.
 */
export class BranchTerms implements Terms {
  private readonly instances = new IntList();
  private readonly forms: Float64Array;
  /** Of each form at the instance last loaded: its value, then ∂/∂δ, ∂/∂u and ∂/∂w. */
  private readonly local = new Float64Array(4 * FORM_COUNT);
  /** u, w, the ratio, cos δ and sin δ of that instance. */
  private readonly point = new Float64Array(5);

  constructor(
    private readonly branches: Branch[],
    private readonly limited: 'current' | 'apparent-power',
    private readonly limitScales: number[],
  ) {
    this.forms = branchForms(branches);
  }

  add({ branch, variables, rows }: BranchInstance): void {
    this.instances.push(branch);
    for (const variable of variables) this.instances.push(variable);
    for (const row of rows) this.instances.push(row);
  }

  declare(jacobian: EntryList, hessian: EntryList): void {
    const data = this.instances.values;
    for (let at = 0; at < data.length; at += STRIDE) {
      const end = data[at + TAP] === NONE ? at + TAP : at + ROWS;
      for (let form = 0; form < formCount(data, at); form++) {
        for (let k = at + VARIABLES; k < end; k++) jacobian.add(data[at + ROWS + form], data[k]);
      }
      for (let k = at + VARIABLES; k < end; k++) {
        for (let j = at + VARIABLES; j <= k; j++) hessian.addSymmetric(data[k], data[j]);
      }
    }
  }

  addValues(x: Float64Array, out: Float64Array): void {
    const data = this.instances.values;
    for (let at = 0; at < data.length; at += STRIDE) {
      const count = this.load(x, data, at);
      for (let form = 0; form < count; form++) out[data[at + ROWS + form]] += this.local[4 * form];
    }
  }

  addJacobian(x: Float64Array, slots: Int32Array, out: Float64Array): void {
    const { local, point } = this;
    const data = this.instances.values;
    for (let at = 0, slot = 0; at < data.length; at += STRIDE) {
      const count = this.load(x, data, at);
      const uByVm = 1 / point[2];
      for (let k = 0; k < 4 * count; k += 4) {
        out[slots[slot++]] += local[k + 1];
        out[slots[slot++]] -= local[k + 1];
        out[slots[slot++]] += local[k + 2] * uByVm;
        out[slots[slot++]] += local[k + 3];
        if (data[at + TAP] !== NONE) out[slots[slot++]] -= local[k + 2] * point[0] * uByVm;
      }
    }
  }

  addHessian(x: Float64Array, multipliers: Float64Array, slots: Int32Array, out: Float64Array): void {
    const { local, point, forms } = this;
    const data = this.instances.values;
    for (let at = 0, slot = 0; at < data.length; at += STRIDE) {
      const count = this.load(x, data, at);
      const scale = this.limitScales[data[at]];
      const squared = count === FORM_COUNT && this.limited === 'apparent-power';
      // The forms are linear in their coefficients, so their weighted sum is one form.
      let alpha = 0,
        beta = 0,
        gamma = 0,
        sigma = 0;
      let dd = 0,
        du = 0,
        dw = 0,
        uu = 0,
        uw = 0,
        ww = 0;
      for (let form = 0; form < (squared ? FIRST_CURRENT_FORM : count); form++) {
        let weight = multipliers[data[at + ROWS + form]] * (form < FIRST_CURRENT_FORM ? 1 : scale);
        if (squared) {
          // ∇²(F²) = 2·F·∇²F + 2·∇F·∇Fᵀ
          const twice = 2 * scale * multipliers[data[at + ROWS + FIRST_CURRENT_FORM + (form >> 1)]];
          const k = 4 * form;
          weight += twice * local[k];
          dd += twice * local[k + 1] * local[k + 1];
          du += twice * local[k + 1] * local[k + 2];
          dw += twice * local[k + 1] * local[k + 3];
          uu += twice * local[k + 2] * local[k + 2];
          uw += twice * local[k + 2] * local[k + 3];
          ww += twice * local[k + 3] * local[k + 3];
        }
        const first = 4 * (FORM_COUNT * data[at] + form);
        alpha += weight * forms[first];
        beta += weight * forms[first + 1];
        gamma += weight * forms[first + 2];
        sigma += weight * forms[first + 3];
      }
      const u = point[0],
        w = point[1],
        uByVm = 1 / point[2];
      const even = gamma * point[3] + sigma * point[4];
      const odd = sigma * point[3] - gamma * point[4];
      dd -= u * w * even;
      du += w * odd;
      dw += u * odd;
      uu += 2 * alpha;
      uw += even;
      ww += 2 * beta;

      out[slots[slot++]] += dd;
      out[slots[slot++]] -= dd;
      out[slots[slot++]] += dd;
      out[slots[slot++]] += du * uByVm;
      out[slots[slot++]] -= du * uByVm;
      out[slots[slot++]] += uu * uByVm * uByVm;
      out[slots[slot++]] += dw;
      out[slots[slot++]] -= dw;
      out[slots[slot++]] += uw * uByVm;
      out[slots[slot++]] += ww;
      if (data[at + TAP] === NONE) continue;
      const uByTap = -u * uByVm;
      const byU = 2 * alpha * u + w * even;
      out[slots[slot++]] += du * uByTap;
      out[slots[slot++]] -= du * uByTap;
      out[slots[slot++]] += (uu * uByTap - byU * uByVm) * uByVm;
      out[slots[slot++]] += uw * uByTap;
      out[slots[slot++]] += (uu * uByTap - 2 * byU * uByVm) * uByTap;
    }
  }

  /** Fills `point` and `local`, and returns the number of rows of the instance. */
  private load(x: Float64Array, data: Int32Array, at: number): number {
    const { local, point, forms } = this;
    const branch = this.branches[data[at]];
    const ratio = data[at + TAP] === NONE ? branch.ratio : x[data[at + TAP]];
    const delta = x[data[at + VARIABLES]] - x[data[at + VARIABLES + 1]] - branch.shift;
    const u = x[data[at + VARIABLES + 2]] / ratio,
      w = x[data[at + VARIABLES + 3]];
    const cos = Math.cos(delta),
      sin = Math.sin(delta);
    point[0] = u;
    point[1] = w;
    point[2] = ratio;
    point[3] = cos;
    point[4] = sin;
    const count = formCount(data, at);
    const scale = this.limitScales[data[at]];
    for (let form = 0, k = 0; form < count; form++, k += 4) {
      if (form >= FIRST_CURRENT_FORM && this.limited === 'apparent-power') {
        const p = 8 * (form - FIRST_CURRENT_FORM),
          q = p + 4;
        local[k] = scale * (local[p] * local[p] + local[q] * local[q]);
        for (let j = 1; j < 4; j++)
          local[k + j] = 2 * scale * (local[p] * local[p + j] + local[q] * local[q + j]);
        continue;
      }
      const first = 4 * FORM_COUNT * data[at] + k;
      const weight = form < FIRST_CURRENT_FORM ? 1 : scale;
      const even = forms[first + 2] * cos + forms[first + 3] * sin;
      local[k] = weight * (forms[first] * u * u + forms[first + 1] * w * w + u * w * even);
      local[k + 1] = weight * u * w * (forms[first + 3] * cos - forms[first + 2] * sin);
      local[k + 2] = weight * (2 * forms[first] * u + w * even);
      local[k + 3] = weight * (2 * forms[first + 1] * w + u * even);
    }
    return count;
  }
}

function formCount(data: Int32Array, at: number): number {
  return data[at + ROWS + FIRST_CURRENT_FORM] === NONE ? FIRST_CURRENT_FORM : FORM_COUNT;
}
