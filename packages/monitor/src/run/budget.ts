/** The cap on calls, shared out at the start so that one assistant's retries cannot use up another's calls. */
export class Budget {
  readonly #shares = new Map<string, number>();
  #spare = 0;

  /** `needs` has the number of probes that each assistant is to be asked. */
  constructor(cap: number, needs: ReadonlyMap<string, number>) {
    const smallestFirst = [...needs].sort(([, a], [, b]) => a - b);
    let left = cap;
    for (const [index, [name, need]] of smallestFirst.entries()) {
      const share = Math.min(need, Math.ceil(left / (needs.size - index)));
      this.#shares.set(name, share);
      left -= share;
    }
    for (const [index, [name, share]] of [...this.#shares].entries()) {
      const forRetries = Math.ceil(left / (needs.size - index));
      this.#shares.set(name, share + forRetries);
      left -= forRetries;
    }
  }

  shareOf(name: string): number {
    return this.#shares.get(name) ?? 0;
  }

  allows(name: string): boolean {
    return this.shareOf(name) + this.#spare > 0;
  }

  spend(name: string): void {
    if (this.shareOf(name) > 0) this.#shares.set(name, this.shareOf(name) - 1);
    else this.#spare--;
  }

  /** Leaves what an assistant did not need to the others. */
  release(name: string): void {
    this.#spare += this.shareOf(name);
    this.#shares.delete(name);
  }
}
