/** JSON for other programs. Strict parsers refuse half a surrogate pair, and databases refuse NUL. */
export function jsonText(value: unknown): string {
  const clean = (_: string, item: unknown): unknown =>
    typeof item === 'string' ? item.replace(/[\0\p{Cs}]/gu, '\uFFFD') : item;
  return `${JSON.stringify(value, clean, 2)}\n`;
}
