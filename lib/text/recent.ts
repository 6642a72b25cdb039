const MAX_RECENT = 4;

/**
 * Remembers what is computed for the last few objects, and no longer than they live. An index of a
 * text is many times its size, so a run over thousands of documents must not keep one for each.
 */
export function memoisedForRecent<K extends object, T>(compute: (key: K) => T): (key: K) => T {
  const answers = new WeakMap<K, T>();
  const recent: WeakRef<K>[] = [];
  return (key) => {
    if (answers.has(key)) return answers.get(key)!;
    const answer = compute(key);
    answers.set(key, answer);
    const oldest = recent.push(new WeakRef(key)) > MAX_RECENT && recent.shift()!.deref();
    if (oldest) answers.delete(oldest);
    return answer;
  };
}
