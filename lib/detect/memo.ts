const MAX_ENTRIES = 100_000;

/** Remembers an answer for each word. It starts afresh when full, since a server runs for months. */
export class Memo<T extends object> {
  private readonly answers = new Map<string, T>();

  get(key: string, make: () => T): T {
    let answer = this.answers.get(key);
    if (!answer) {
      if (this.answers.size >= MAX_ENTRIES) this.answers.clear();
      this.answers.set(key, (answer = make()));
    }
    return answer;
  }
}
