/** Lets work that names the same thing take turns, in the order in which it asked. */
export class Locks {
  readonly #tails = new Map<string, Promise<unknown>>();

  inTurn<T>(name: string, work: () => Promise<T>): Promise<T> {
    const result = (this.#tails.get(name) ?? Promise.resolve()).then(work);
    this.#tails.set(
      name,
      result.then(
        () => {},
        () => {},
      ),
    );
    return result;
  }
}

/** Remembers one value for each key, for as long as a run lasts. */
export class Memo {
  readonly #values = new Map<string, unknown>();

  once<T>(key: readonly unknown[], make: () => T): T {
    const name = JSON.stringify(key);
    if (!this.#values.has(name)) this.#values.set(name, make());
    return this.#values.get(name) as T;
  }
}
