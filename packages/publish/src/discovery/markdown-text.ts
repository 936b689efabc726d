/** Text on one line, without control characters. */
export function oneLine(text: string): string {
  return text
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .normalize();
}

/** Whether a text ends as a sentence does. A byline or a “Source:” line does not. */
export function isSentence(text: string): boolean {
  return /[.!?。！？…।؟]["”)]?$/.test(text);
}

/** Text that Markdown reads as itself inside a line. An underscore within a word needs no escape. */
export function escapeInline(text: string): string {
  return text.replace(/[\\`*[\]~]|<(?!\s)|&(?=#?\w+;)|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu, '\\$&');
}

/** Keeps a line of Markdown from opening a heading, list, quote or rule, or from closing a heading. */
export function escapeBlock(line: string): string {
  return line
    .replace(/^[#>+=-]/, '\\$&')
    .replace(/^(\d+)([.)])(?=\s|$)/, '$1\\$2')
    .replace(/(?<= )#+$/, '\\$&');
}

/** Any text as one line of Markdown that says the same. */
export function markdownLine(text: string): string {
  return escapeBlock(escapeInline(oneLine(text)));
}

/** A link whose label is Markdown already. */
export function markdownLink(label: string, url: string): string {
  const encode = (character: string): string =>
    '()'.includes(character) ? `%${character.charCodeAt(0).toString(16)}` : encodeURIComponent(character);
  return `[${label}](${url.replace(/[\s()<>\\`]/g, encode)})`;
}

function fenceFor(code: string, least: number): string {
  return '`'.repeat((code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least));
}

export function codeSpan(code: string): string {
  const fence = fenceFor(code, 1);
  return fence.length > 1 ? `${fence} ${code} ${fence}` : fence + code + fence;
}

export function codeFence(code: string, language = ''): string {
  const fence = fenceFor(code, 3);
  return `${fence}${language}\n${code}\n${fence}`;
}
