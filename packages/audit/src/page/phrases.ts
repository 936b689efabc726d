// Stock wording in the languages most used on the web, compiled 2026-12. Every entry is in the form that `plain` gives.

const set = (...lists: string[]): ReadonlySet<string> => new Set(lists.flatMap((list) => list.split('|')));

/** In lower case, with no punctuation, arrows or doubled spaces. */
export function plain(text: string): string {
  return text
    .toLowerCase()
    .replace(/['’]/g, '')
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, ' ')
    .trim();
}

/** "This", "link" and "start" are left out: as link texts they are as often the name of something. */
export const EMPTY_LINK_TEXTS = set(
  'click here|click this|tap here|here|right here|see here|this link|this page|more|read more|learn more|see more|more info|more information|find out more',
  'hier|hier klicken|klicken sie hier|mehr|mehr erfahren|weiterlesen',
  'ici|cliquez ici|cliquer ici|en savoir plus|lire la suite',
  'aquí|haz clic aquí|haga clic aquí|clic aquí|leer más|más información|ver más',
  'aqui|clique aqui|leia mais|saiba mais',
  'qui|clicca qui|leggi di più|scopri di più',
  'klik hier|lees meer',
  'здесь|тут|подробнее',
  'こちら|ここ|ここをクリック|詳しくはこちら|続きを読む',
  '这里|点击这里|了解更多|阅读更多',
);

/** What a tool or a hurried author leaves in `alt`. */
export const PLACEHOLDER_ALTS = set(
  'alt|alt text|image|img|picture|undefined|object object|enter image description here',
);

/** Names for a page that say nothing of what it offers. */
export const PLACEHOLDER_TITLES = set(
  'home|home page|homepage|index|main page|welcome|untitled|page|new page|title',
  'startseite|willkommen|accueil|bienvenue|inicio|início|главная|ホーム|首页|홈',
);

const NOT_FOUND = set(
  'not found|page not found|file not found|product not found|article not found|post not found|nothing found',
  'page does not exist|page doesnt exist|page could not be found|page cannot be found|page cant be found|page was not found',
  'we couldnt find that page|we cant find that page|internal server error|service unavailable',
  'seite nicht gefunden|nicht gefunden|page introuvable|page non trouvée|página no encontrada|página não encontrada',
  'pagina non trovata|pagina niet gevonden|страница не найдена|ページが見つかりません|ページが見つかりませんでした',
  '页面未找到|页面不存在|找不到页面|페이지를 찾을 수 없습니다',
);
const LEAD_IN = /^(?:(?:oops|whoops|sorry|http|error|fehler|erreur|404|410|500|503|this|that|the)(?: |$))*/;

/** Whether a title or heading is an error notice and nothing else. "Fixing a 404" is not. */
export function isErrorNotice(text: string): boolean {
  const words = plain(text);
  const rest = words.replace(LEAD_IN, '').replace(/ (?:error )?404$/, '');
  return rest === '' ? words.includes('404') : NOT_FOUND.has(rest);
}

/** Words that explain an error, which an error page has no reason to do. */
export const EXPLAINS =
  /\b(?:status code|response code|means|indicates|occurs|is returned|returns|responds|is (?:raised|thrown)|statuscode|bedeutet|signifie|significa)\b/i;

/** All that an app shows before its scripts have run. */
export const WAITING =
  /^(?:loading|please wait|wird geladen|lädt|chargement|cargando|carregando|読み込み中|加载中)(?: \S+){0,2}$/;
