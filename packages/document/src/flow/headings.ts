import type { Heading, Prose, Range, Source } from '@answerwright/core';

// After the mark there may be closing quotes, emoji, or a note in brackets: "Is it free? (2026)".
// Japanese asks with a particle, and often leaves the mark out.
const QUESTION =
  /[?？؟][^\p{L}\p{N}\uFFFC?？؟]*$|[?？؟]\s*[(（[][^()（）]{1,40}[)）\]]$|(?:です|ます|ません|でしょう)か。?$/u;
// In `find(name, options?)` the mark says that a parameter is optional.
const OPTIONAL_PARAMETER = /\w\([^()?]*(?:\?[,:][^()?]*)*\?\)$/;
const WRITTEN_ID = /\{(?:[^{}\n]*[\s:])?#([^\s{}]+?)(?:\s[^{}\n]*|\*\/\s*)?\}\s*(?:#+\s*)?$/;

/** Whether text ends as a question does. Code should be masked, so that the `?` of `name?` does not count. */
export function endsInQuestion(text: string): boolean {
  return QUESTION.test(text) && !OPTIONAL_PARAMETER.test(text.slice(-200)) && /[\p{L}\p{N}\uFFFC]/u.test(text);
}

export function createHeading(
  source: Source,
  prose: Prose,
  element: Range & Pick<Heading, 'kind' | 'level' | 'id'>,
): Heading {
  const { kind, level, start } = element;
  let { id, end } = element;
  if (source.format !== 'html' && source.text.charAt(start) !== '<') {
    // Read from the source, because each parser does something else with `{#id}`: text, an expression or blanks.
    const rest = /[^\r\n]*(?:(?:\r\n?|\n)(\{:[^\r\n]*))?/y;
    rest.lastIndex = start;
    const [lines = '', attributeLine = ''] = rest.exec(source.text) ?? [];
    const line = lines.slice(0, lines.length - attributeLine.length).trimEnd();
    id = WRITTEN_ID.exec(line.slice(-300))?.[1] ?? WRITTEN_ID.exec(attributeLine.slice(0, 300))?.[1] ?? id;
    if (line.startsWith('#')) end = start + line.length;
  }
  // A badge after the text is not part of it.
  let length = prose.text.length;
  while (length > 0 && ' \uFFFC\u200B'.includes(prose.text.charAt(length - 1))) length--;
  const text = prose.text.slice(0, length).replace(/^[\uFFFC\u200B ]+/, '');
  return { kind, level, id, start, end, text, prose, question: endsInQuestion(prose.masked.slice(0, length)) };
}
