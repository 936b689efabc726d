// Short words that are common in one language and rare in the others. Languages with no phrase table are listed too,
// so that they are not taken for a neighbour that has one.
const COMMON_WORDS = {
  en: 'the and of to is you that with for are this your it can how what be does not from have we will',
  de: 'der die und das ist nicht mit sie ein eine zu für auf wie werden wird ich den von kann wir auch sich oder',
  fr: 'le les et est vous des une pour dans qui pas sur avec du au ce votre comment nous sont cette être je il',
  es: 'el los las y es para con una por del cómo qué puedes más su tu pero muy hay puede son cuánto',
  it: 'il di che è della sono gli più questo nel anche puoi delle',
  pt: 'não é você uma com os do da em são mais seu sua pode ao dos',
  nl: 'het een van niet voor zijn met dat wordt ook naar hoe kunt deze wat',
  pl: 'się nie jest że na jak dla przez oraz czy może',
  sv: 'och att är det som för inte på med av till hur',
  tr: 've bir için bu ile olarak nasıl daha veya',
  id: 'yang dan untuk dengan ini anda dari tidak akan adalah',
};
const LANGUAGES_BY_WORD = new Map<string, string[]>();
for (const [language, list] of Object.entries(COMMON_WORDS)) {
  for (const word of list.split(' ')) LANGUAGES_BY_WORD.set(word, [...(LANGUAGES_BY_WORD.get(word) ?? []), language]);
}

const PATH_CODES = new Set(
  'ar bg bn da de el en es fa fi fr he hu ja ko nb nl pt ro ru sk sv ta th tr vi zh'.split(' '),
);
/** Codes that are as often a folder about something else (`it`, `id`, `uk`). The text decides for these. */
const DOUBTFUL_CODES = new Set('ca cs hi id it ms no pl sw uk'.split(' '));

/** The primary subtag of a language tag: `pt` for `pt_BR`. */
export function primaryLanguage(tag: string | undefined): string | undefined {
  return /^([a-z]{2,3})(?:[-_]|$)/i.exec(tag?.trim() ?? '')?.[1]?.toLowerCase();
}

/** The language that a folder (`de/`, `zh-cn/`) or a suffix (`page.fr.md`) names. */
export function languageOfPath(file: string, sample: () => string): string | undefined {
  const folders = file.replace(/^\w+:\/\/[^/]*/, '').split('/');
  const suffix = folders.pop()?.split('.').slice(1, -1).at(-1) ?? '';
  for (const part of [suffix, ...folders.reverse()]) {
    const code = /^([a-z]{2})(?:[-_](?:[a-z]{2}|hans|hant|419))?$/i.exec(part)?.[1]?.toLowerCase() ?? '';
    if (PATH_CODES.has(code) || (DOUBTFUL_CODES.has(code) && languageOfText(sample()) !== 'en')) return code;
  }
  return undefined;
}

/** Guesses by script, then by common words. Plain ASCII with no telling word counts as English. */
export function languageOfText(text: string): string {
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  const words = text.toLowerCase().match(/[a-zß-ÿıę-ż]+/g) ?? [];
  if (/[\u0370-\u1FFF\u3040-\uD7AF]/.test(text)) {
    const kana = count(/[\u3040-\u30FF]/g);
    const han = count(/[\u3400-\u9FFF]/g);
    if (kana + han > words.length / 2) return kana * 10 > han ? 'ja' : 'zh';
    if (count(/[\u0370-\u1FFF\uAC00-\uD7AF]/g) > words.length * 2) return 'und';
  }
  const scores = new Map([['en', 0]]);
  const add = (language: string, points: number): unknown => scores.set(language, (scores.get(language) ?? 0) + points);
  for (const word of words) for (const language of LANGUAGES_BY_WORD.get(word) ?? []) add(language, 1);
  add('es', count(/[¿¡ñ]/g));
  const [best = 'en', score = 0] = [...scores].sort((a, b) => b[1] - a[1])[0] ?? [];
  if (score > words.length / 30) return best;
  return /[ß-ż]/.test(text) ? 'und' : 'en';
}
