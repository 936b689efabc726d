/** Small, since one finding may list every page. */
const BATCH = 8;

const indented = (value: unknown): string => JSON.stringify(value, undefined, 2).replaceAll('\n', '\n  ');

/** The indented JSON of a report in pieces: that of a large site is longer than a string may be. */
export function* jsonPieces(report: object): Generator<string> {
  let separator = '';
  yield '{';
  for (const [key, value] of Object.entries(report)) {
    if (value === undefined) continue;
    yield `${separator}\n  ${JSON.stringify(key)}: `;
    separator = ',';
    if (Array.isArray(value) && value.length > 0) {
      for (let from = 0; from < value.length; from += BATCH)
        yield (from === 0 ? '[' : ',') + indented(value.slice(from, from + BATCH)).slice(1, -'\n  ]'.length);
      yield '\n  ]';
    } else yield indented(value);
  }
  yield '\n}\n';
}
