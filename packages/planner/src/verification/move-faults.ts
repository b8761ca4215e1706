import {
  dayOf,
  deviceName,
  hasMoved,
  isDevice,
  listControls,
  type PointSettings,
  pointsByScenario,
  type Study,
} from '@var/model';

/** Each device and day that breaks `controls.maxMovesPerDay`, in sentences. `settings` are by operating point. */
export function moveFaults(study: Study, settings: PointSettings[]): string[] {
  const { maxMovesPerDay, points } = study;
  if (maxMovesPerDay === undefined) return [];
  const devices = [...listControls(study).entries()].filter(([, control]) => isDevice(control));
  return pointsByScenario(study).flatMap((hours) =>
    devices.flatMap(([place, control]) => {
      const byDay = new Map<number, number>();
      for (let hour = 1; hour < hours.length; hour++) {
        const [before, now] = [settings[hours[hour - 1]], settings[hours[hour]]];
        if (hasMoved(study, control, before.normal[place], now.normal[place]))
          byDay.set(dayOf(hour), (byDay.get(dayOf(hour)) ?? 0) + 1);
      }
      return [...byDay]
        .filter(([, count]) => count > maxMovesPerDay)
        .map(
          ([day, count]) =>
            `Scenario ${points[hours[0]].scenario}, day ${day + 1}: the ${deviceName(study, control)} moves ${count === 1 ? 'once' : `${count} times`}, and controls.maxMovesPerDay is ${maxMovesPerDay}.`,
        );
    }),
  );
}
