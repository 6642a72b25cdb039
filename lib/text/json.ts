/** JSON in which a map is the list of its entries, for telling whether two values are equal. */
export function asJson(value: unknown): string {
  return JSON.stringify(value, (_key, each: unknown) => (each instanceof Map ? [...each] : each));
}

/** The earlier value if the two are equal, for whoever tells what has changed by identity. */
export function unlessSame<T>(earlier: T | undefined, now: T): T {
  return earlier !== undefined && asJson(earlier) === asJson(now) ? earlier : now;
}
