/** Without the noise of binary fractions: 0.3 and not 0.30000000000000004. */
export const tidy = (value: number, digits = 12): number => Number(value.toPrecision(digits)) + 0;

/** The nearest of 1, 2 and 5 times a power of ten, at or beyond the value in that direction. */
export function roundNumber(value: number, direction: "up" | "down"): number {
  if (value === 0) return 0;
  if (value < 0) return -roundNumber(-value, direction === "up" ? "down" : "up");
  const power = Math.floor(Math.log10(value));
  const steps = [0.5, 1, 2, 5, 10].map((step) => tidy(step * 10 ** power));
  return (direction === "up" ? steps.find((step) => step >= value) : steps.findLast((step) => step <= value)) ?? value;
}
