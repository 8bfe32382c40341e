/** The nearest whole number from `low` to `high`. Positions that come from links may be anything. */
export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(Math.floor(value) || 0, high));
}
