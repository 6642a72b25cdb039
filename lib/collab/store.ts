/**
 * A store for `useSyncExternalStore`. Its value is computed on demand, and stays the same object
 * until `changed` is called.
 */
export class Store<T> {
  protected readonly listeners = new Set<() => void>();
  private value?: T;

  constructor(private readonly compute: () => T) {}

  /** Calls `listener` after each change. Returns a function that unsubscribes. */
  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  readonly getState = (): T => (this.value ??= this.compute());

  readonly changed = (): void => {
    this.value = undefined;
    for (const listener of this.listeners) listener();
  };
}
