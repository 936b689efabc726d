/** Refuses the value at `path`, such as `Product.offers[1].price`. */
export function fail(path: string, problem: string): never {
  throw new TypeError(`${path} ${problem}.`);
}

/** Refuses a value, quoting it and saying what would do. */
export function expected(path: string, kind: string, value: unknown): never {
  return fail(path, `must be ${kind}, not “${String(value)}”`);
}
