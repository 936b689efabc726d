/** "a", "a and b", "a, b and c". */
export function listed(items: readonly string[]): string {
  return items.length > 1 ? `${items.slice(0, -1).join(', ')} and ${items.at(-1) ?? ''}` : items.join('');
}

/** A size in binary megabytes or kilobytes, to one decimal place. */
export function shownSize(bytes: number): string {
  const [unit, size] = bytes >= 1024 ** 2 ? ['MB', bytes / 1024 ** 2] : ['kB', bytes / 1024];
  return `${Number(size.toFixed(1))} ${unit}`;
}
