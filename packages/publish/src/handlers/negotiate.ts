/** The offered type that an Accept header ranks highest. Ties go to one that it names, and then to the first offered. */
export function negotiate(accept: string | null, offered: readonly string[]): string | undefined {
  if (!accept?.trim()) return offered[0];
  // Other parameters are ignored: clients send a charset or a JSON-LD profile, and any of ours will do for them.
  const ranges = accept
    .toLowerCase()
    .replace(/"[^"]*"/g, '')
    .split(',')
    .map((range) => ({ name: range.split(';', 1)[0]?.trim(), weight: Number(/;\s*q=([\d.]+)/.exec(range)?.[1] ?? 1) }));
  const ranked = offered.flatMap((type) => {
    const found = [type, type.replace(/\/.*/, '/*'), '*/*'].map((name) => ranges.find((range) => range.name === name));
    const vagueness = found.findIndex(Boolean);
    const weight = found[vagueness]?.weight ?? 0;
    return weight > 0 ? { type, weight, vagueness } : [];
  });
  return ranked.sort((a, b) => b.weight - a.weight || a.vagueness - b.vagueness)[0]?.type;
}
