interface Lease<T> {
  readonly version: string;
  readonly value: T;
  readonly holders: Set<object>;
}

/** Lets many holders share one version of a thing, and has another version wait until they are done. */
export class Leases<T> {
  readonly #leases = new Map<string, Lease<T>>();
  readonly #waiting: (() => void)[] = [];

  /** Gives the present value where `fits` accepts it, and otherwise one that `make` has made with nobody else holding it. */
  async take(holder: object, name: string, version: string, make: () => T, fits: (value: T) => boolean): Promise<T> {
    for (;;) {
      let lease = this.#leases.get(name);
      if (lease?.version !== version || !fits(lease.value)) {
        if ([...(lease?.holders ?? [])].some((other) => other !== holder)) {
          // Two that wait while they hold something could wait for each other.
          this.release(holder);
          await new Promise<void>((resolve) => this.#waiting.push(resolve));
          continue;
        }
        this.#leases.set(name, (lease = { version, value: make(), holders: new Set() }));
      }
      lease.holders.add(holder);
      return lease.value;
    }
  }

  release(holder: object): void {
    const held = [...this.#leases.values()].filter(({ holders }) => holders.delete(holder));
    for (const wake of held.length > 0 ? this.#waiting.splice(0) : []) wake();
  }
}
