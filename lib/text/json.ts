/** JSON in which a map is the list of its entries, for telling whether two values are equal. */
export function asJson(value: unknown): string {
  return JSON.stringify(value, (_key, each: unknown) => (each instanceof Map ? [...each] : each));
}

/**
 * Gives the earlier value if the two are equal, so that code which compares by identity sees no
 * change.
 */
export function unlessSame<T>(earlier: T | undefined, now: T): T {
  return earlier !== undefined && asJson(earlier) === asJson(now) ? earlier : now;
}
