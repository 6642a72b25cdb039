/** A value that is read when it is asked for, and stays the same object until it is said to change. */
export class Store<T> {
  protected readonly listeners = new Set<() => void>();
  private value?: T;

  constructor(private readonly compute: () => T) {}

  /** Calls `listener` after each change. Gives the way to unsubscribe. */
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
