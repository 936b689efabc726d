/** A list that is longer than this is written item by item. */
const LONG = 64;

const isLong = (value: unknown): boolean => Array.isArray(value) && value.length > LONG;

/** The report and its lists are always taken apart; deeper down only what is long, such as a finding on every page. */
function* piecesOf(value: unknown, indent: string): Generator<string> {
  const entries = typeof value === 'object' && value ? Object.entries(value) : [];
  const kept = entries.filter(([, item]) => item !== undefined);
  if (kept.length === 0 || (indent.length > 2 && !isLong(value) && !kept.some(([, item]) => isLong(item)))) {
    yield JSON.stringify(value, undefined, 2).replaceAll('\n', `\n${indent}`);
    return;
  }
  const list = Array.isArray(value);
  let text = list ? '[' : '{';
  for (const [at, [key, item]] of kept.entries()) {
    text += `${at > 0 ? ',' : ''}\n${indent}  ${list ? '' : `${JSON.stringify(key)}: `}`;
    for (const piece of piecesOf(item, `${indent}  `)) {
      text += piece;
      if (text.length < 1000) continue;
      yield text;
      text = '';
    }
  }
  yield `${text}\n${indent}${list ? ']' : '}'}`;
}

/** The indented JSON of a report in pieces: that of a large site is longer than a string may be. */
export function* jsonPieces(report: object): Generator<string> {
  yield* piecesOf(report, '');
  yield '\n';
}
