/** Remembers one value for each key, for as long as a run lasts. */
export class Memo {
  readonly #values = new Map<string, unknown>();

  once<T>(key: readonly unknown[], make: () => T): T {
    const name = JSON.stringify(key);
    if (!this.#values.has(name)) this.#values.set(name, make());
    return this.#values.get(name) as T;
  }
}
