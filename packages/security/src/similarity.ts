import { islandLoadsAt, type Study } from '@var/model';
import { SETTINGS } from './settings.js';

/** Operating points as places in the space of total load, each plant's output and imposed generation, in p.u. */
export class PointSpace {
  private readonly width: number;
  private readonly places: Float64Array;

  constructor(private readonly study: Study) {
    const totalLoad = study.network.buses.reduce((sum, { pLoad }) => sum + Math.abs(pLoad), 0);
    this.width = study.renewables.length + 2;
    this.places = new Float64Array(this.width * study.points.length);
    study.points.forEach(({ loadFactor, areaFactors, renewableP, imposedP }, point) => {
      const load = areaFactors
        ? islandLoadsAt(study, point).reduce((sum, own) => sum + own)
        : loadFactor * totalLoad;
      const imposed = imposedP.reduce((sum, { p }) => sum + p, 0);
      this.places.set([load, imposed, ...renewableP], this.width * point);
    });
  }

  /** Squared. */
  distance(a: number, b: number): number {
    const { places, width } = this;
    let sum = 0;
    for (let k = 0; k < width; k++) sum += (places[width * a + k] - places[width * b + k]) ** 2;
    return sum;
  }

  nearest<T extends { point: number }>(point: number, among: T[]): T | undefined {
    let [best, least]: [T | undefined, number] = [undefined, Infinity];
    for (const other of among) {
      const distance = this.distance(point, other.point);
      if (distance <= least) {
        best = other;
        least = distance;
      }
    }
    return best;
  }

  /** The corners of the cloud of load against renewable output. Sizes are mostly set there. */
  extremes(): number[] {
    const corners = SETTINGS.store.extremeDirections.map(([byLoad, byRenewables]) => {
      const height = (point: number) => byLoad * this.load(point) + byRenewables * this.renewables(point);
      return this.study.points.reduce((best, _, point) => (height(point) > height(best) ? point : best), 0);
    });
    return [...new Set(corners)];
  }

  /** All points, the heaviest first, so that neighbours in the list are alike. */
  byLoad(): number[] {
    return [...this.study.points.keys()].sort(
      (a, b) => this.load(b) - this.load(a) || this.renewables(a) - this.renewables(b),
    );
  }

  private load(point: number): number {
    return this.places[this.width * point];
  }

  private renewables(point: number): number {
    let sum = 0;
    for (let k = 2; k < this.width; k++) sum += this.places[this.width * point + k];
    return sum;
  }
}
