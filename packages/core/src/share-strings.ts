/**
 * Makes equal strings in plain data one string. The pages of a site repeat the same links and the same findings, and
 * without this each result holds its own copies.
 */
export function shareStrings(data: object, known: Map<string, string>): void {
  const holder = data as Record<string, unknown>;
  for (const key of Array.isArray(data) ? data.keys() : Object.keys(data)) {
    const value = holder[key];
    if (typeof value === 'object' && value) shareStrings(value, known);
    else if (typeof value === 'string') {
      const shared = known.get(value);
      if (shared === undefined) known.set(value, value);
      else holder[key] = shared;
    }
  }
}
