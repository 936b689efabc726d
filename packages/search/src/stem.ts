/**
 * Cuts plural and participle endings, so that "prices", "priced" and "pricing" meet. One set of endings serves every
 * language, since a question is too short to tell its language for sure; they also cover most French, Spanish and
 * German plurals.
 */
export function stem(word: string): string {
  if (word.length < 4 || word.length > 40 || !/^[a-z]+$/.test(word)) return word;
  const singular = /(?:ss|[^aeo]us|[sx]is)$/.test(word) ? word : word.replace(/s$/, '');
  // eslint-disable-next-line regexp/no-super-linear-backtracking -- at most 40 letters
  const root = /^(.*[aeiouy].*)(?:ing|(?<!e)ed)$/.exec(singular)?.[1] ?? /^(.{4,})en$/.exec(singular)?.[1] ?? singular;
  // "used" and "using" have lost the e that "use" keeps.
  if (root.length < 3) return `${root}e`;
  return root
    .replace(/(?<=.{3})e$/, '')
    .replace(/(?<=.[^aeiou])y$/, 'i')
    .replace(/(?<=..)([bdglmnprt])\1$/, '$1');
}
