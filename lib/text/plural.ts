/** Made once: `toLocaleString` makes one at each call, which shows in a key press. */
export const { format: formatCount } = new Intl.NumberFormat('en');

/** `1 mask`, `2,000 masks`. */
export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${formatCount(count)} ${count === 1 ? singular : plural}`;
}
