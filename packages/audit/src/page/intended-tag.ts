/** Countries' codes that are often written in place of their language's. */
const LANGUAGE_OF_COUNTRY = new Map(
  Object.entries({ jp: 'ja', cn: 'zh', cz: 'cs', dk: 'da', gr: 'el', ua: 'uk', vn: 'vi', us: 'en-US', gb: 'en-GB' }),
);

/** The tag that a faulty one most likely stands for. It is `certain` when only the separator differs. */
export function intendedTag(
  tag: string,
  isValid: (tag: string) => boolean,
): { tag: string; certain: boolean } | undefined {
  const hyphenated = tag.replaceAll('_', '-');
  if (isValid(hyphenated)) return { tag: hyphenated, certain: true };
  const [first = '', ...rest] = hyphenated.split('-');
  const language = LANGUAGE_OF_COUNTRY.get(first.toLowerCase()) ?? first;
  const guess = [language, ...rest.map((part) => (part.toUpperCase() === 'UK' ? 'GB' : part))].join('-');
  return isValid(guess) ? { tag: guess, certain: false } : undefined;
}
