/** Text for a message: on one line, with markers shown as `…`, and cut at a word when it is long. */
export function excerpt(text: string, length = 70): string {
  const line = text
    .replace(/\uFFFC+/g, '…')
    .replace(/\s+/g, ' ')
    .trim();
  if (line.length <= length) return line;
  const space = line.lastIndexOf(' ', length);
  return `${line.slice(0, space > length / 2 ? space : length).replace(/[\uD800-\uDBFF]$/, '')}…`;
}
