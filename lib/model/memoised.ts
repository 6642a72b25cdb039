const MAX_REMEMBERED = 100_000;

/** Remembers the answers of a pure function, and starts afresh when there are too many. */
export function memoised<T>(
  compute: (key: string) => T,
  most = MAX_REMEMBERED,
): (key: string) => T {
  const answers = new Map<string, T>();
  return (key) => {
    const known = answers.get(key);
    if (known !== undefined || answers.has(key)) return known as T;
    if (answers.size >= most) answers.clear();
    const answer = compute(key);
    answers.set(key, answer);
    return answer;
  };
}

/** The same for an object, for as long as it lives. */
export function memoisedFor<K extends object, T>(compute: (key: K) => T): (key: K) => T {
  const answers = new WeakMap<K, T>();
  return (key) => answers.get(key) ?? answers.set(key, compute(key)).get(key)!;
}
