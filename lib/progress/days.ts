export const MS_PER_MINUTE = 60_000;
export const MS_PER_DAY = 86_400_000;

/** The day of a moment, where clocks are `aheadMinutes` ahead of UTC. */
export function dayOf(moment: Date | number, aheadMinutes = 0): string {
  return new Date(Number(moment) + aheadMinutes * MS_PER_MINUTE).toISOString().slice(0, 10);
}

export function dayAfter(day: string, days = 1): string {
  return dayOf(Date.parse(day) + days * MS_PER_DAY);
}
