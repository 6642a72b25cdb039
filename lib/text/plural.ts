/**
 * One formatter for all calls. `toLocaleString` makes a new one each time, which is slow enough to
 * delay a key press.
 */
export const { format: formatCount } = new Intl.NumberFormat('en');

/** `1 mask`, `2,000 masks`. */
export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${formatCount(count)} ${count === 1 ? singular : plural}`;
}
