/** Bounds the calls in flight. No assistant holds more than its share, so one that stalls cannot hold up the rest. */
export class Slots {
  readonly #held: Map<string, number>;
  readonly #waiting: { name: string; admit: () => void }[] = [];
  #total = 0;

  constructor(
    private readonly limit: number,
    names: readonly string[],
  ) {
    this.#held = new Map(names.map((name) => [name, 0]));
  }

  async hold<Result>(name: string, work: () => Promise<Result>): Promise<Result> {
    await new Promise<void>((admit) => {
      this.#waiting.push({ name, admit });
      // By then every assistant has joined the queue.
      queueMicrotask(() => this.#admit());
    });
    try {
      return await work();
    } finally {
      this.#count(name, -1);
      this.#admit(name);
    }
  }

  /** Gives the share of an assistant that is done to the others. */
  leave(name: string): void {
    this.#held.delete(name);
    this.#admit();
  }

  #count(name: string, change: number): void {
    this.#held.set(name, (this.#held.get(name) ?? 0) + change);
    this.#total += change;
  }

  /** Assistants take turns in the order of `#held`, where the one just served goes last. */
  #admit(served?: string): void {
    if (served !== undefined) {
      const held = this.#held.get(served) ?? 0;
      this.#held.delete(served);
      this.#held.set(served, held);
    }
    const share = Math.max(1, Math.floor(this.limit / this.#held.size));
    for (const name of this.#held.keys()) {
      while (this.#total < this.limit && (this.#held.get(name) ?? 0) < share) {
        const index = this.#waiting.findIndex((waiter) => waiter.name === name);
        if (index < 0) break;
        this.#count(name, 1);
        this.#waiting.splice(index, 1)[0]?.admit();
      }
    }
  }
}
