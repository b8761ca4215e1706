/** The same angle from −180° to 180°. */
export function wrapDegrees(angle: number): number {
  return angle - 360 * Math.round(angle / 360);
}
