/** JSON in which a map is the list of its entries, for telling whether two values are equal. */
export function asJson(value: unknown): string {
  return JSON.stringify(value, (_key, each: unknown) => (each instanceof Map ? [...each] : each));
}
