// Editorial lists, 2026-12. Words are in lower case and without accents, as `fold` leaves them.

const setOf = (words: string): ReadonlySet<string> => new Set(words.split(/\s+/));

/** Question words, pronouns, articles, auxiliaries and the commonest prepositions, by language. */
export const STOP_WORDS: ReadonlyMap<string, ReadonlySet<string>> = new Map(
  Object.entries({
    en: `a about also am an and any are as at be been being but by can could did do does doing for from had has have he
      her here his how i if in into is it its just many may me might much must my no not of on or our please she should
      so some such than that the their them then there these they this those to us very was we were what when where
      whether which while who whom whose why will with would you your`,
    de: `aber als am an auch auf aus bei bin bis da das dass dein deine dem den der des die diese dieser dieses du ein
      eine einem einen einer eines er es fur gibt haben hat ich ihr ihre im in ist kann kannst konnen man mein meine
      meinen meiner mich mir mit muss nach nicht oder sich sie sind soll um und uns viel viele vom von wann warum was
      welche welchem welchen welcher welches wenn wer werden weshalb wie wieso wir wird wo zu zum zur`,
    fr: `a au aux avec ce ces cet cette combien comment dans de des dois du elle en est et il ils je la le les leur ma
      mes mon ne nos notre nous on ou par pas peut peux pour pourquoi puis quand que quel quelle quelles quels qui quoi
      sa se ses si son sont sur un une vos votre vous y`,
    es: `a al como con cual cuales cuando cuanta cuantas cuanto cuantos de debo del donde el en es esta este esto hay la
      las lo los me mi mis no o para pero por puede puedes puedo que quien se si son su sus tu tus un una y yo`,
    pt: `a ao as com como da das de do dos e em essa esse esta este eu ha meu minha na nao nas no nos o onde os ou para
      pode por porque posso quais qual quando quanto quantos que quem sao se seu sua um uma voce`,
    it: `a al alla che chi come con cosa da dei del della di dove e gli i il in io la le lo mia mio nel non o per perche
      posso puo qual quale quali quando quanti quanto se si sono su un una uno`,
  }).map(([language, words]) => [language, setOf(words)]),
);

/** The same for Chinese and Japanese. They are cut out before words are found. */
export const UNSPACED_STOP_WORDS =
  /为什么|為什麼|怎么样|どのように|どうやって|どうすれば|について|什么|什麼|怎么|怎麼|怎样|如何|哪些|哪里|哪个|是否|可以|我们|[吗嗎呢吧]/gu;

/** Words that ask for a price. An amount of money answers them, though it shares no word with them. */
export const PRICE_WORDS = setOf(
  `cost costs price prices priced pricing fee fees kosten kostet preis preise cout coute coutent prix tarif tarifs
  cuesta cuestan precio precios custa preco precos costa prezzo prezzi 价格 價格 钱 多少钱 费用 料金 価格 値段 費用`,
);

/** Currency codes that are read as their sign, so that "29 USD" finds "$29". */
export const CURRENCY_SIGNS: Readonly<Record<string, string>> = {
  usd: '$',
  eur: '€',
  gbp: '£',
  jpy: '¥',
  cny: '¥',
  inr: '₹',
  円: '¥',
  元: '¥',
};

/** Chinese function words that are also parts of other words, so are dropped only where they stand alone. */
export const UNSPACED_PARTICLES = setOf('的 了 是 在 和 与 我 你 您 中 有 要 能 这 这个 一个 何');
