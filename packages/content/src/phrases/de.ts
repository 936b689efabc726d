import type { PhraseTable } from './table.js';

const AUXILIARY =
  '(?:ist|sind|bin|war|waren|kann|kannst|können|darf|dürfen|muss|müssen|soll(?:te)?n?|wird|werden|wurden?|hat|habe|haben|gibt)';
// Leaves out "Seite", which as often means a screen of the product.
const PAGE =
  '(?:abschnitt|artikel|(?:blog-?)?(?:beitrag|post)|ratgeber|leitfaden|guide|kapitel|tutorial|anleitung|absatz|überblick|text|zeilen|lektion|video|faq)(?:e?[ns]|e)?';
const EXPLAIN =
  '(?:erklär|erläuter|zeig|verrat|verrät|beleucht|beschreib|behandel|behandl|betracht|untersuch|besprech|beantwort|klär|vergleich|erkund|widm|befass|beschäftig)(?:e|en|n|t|et)?';
const DISCUSS = `(?:${EXPLAIN}|(?:schau|seh|geh|werf|stell|führ|nehm|tauch|fass|geb|sprech|möcht|woll|werd)en?|will)`;
const LEARN =
  '(?:(?:erfahren|lernen|lesen|entdecken) sie|(?:erfährst|lernst|liest|entdeckst) du|(?:erfahrt|lernt|lest) ihr)';
const YOU = '(?:sie|du|ihr)';
const LEAD = '^(?:(?:nun|also|ah|oh|ach|tja|na|hm+|wow|okay|und|aber|doch|ehrlich gesagt)[,!]? ){0,2}';
const GOOD =
  '(?:gut|best|toll|super|prima|hervorragend|ausgezeichnet|exzellent|großartig|berechtigt|interessant|spannend|wichtig|klug|schön|häufig|beliebt|klassisch|knifflig|schwierig|verständlich|gestellt)e?[rn]?';
const THAT_IS = '(?:das ist |dies ist |was für |welch )?(?:(?:wirklich|ja|aber|mal|tatsächlich|in der tat) ){0,2}';
const VERY = '(?:(?:sehr|wirklich|ganz|absolut|durchaus|völlig|richtig|echt|äußerst|oft|häufig) ){0,2}';
const GLAD = '(?:gut|schön|toll|super|prima|klasse|wie schön|(?:es )?freut (?:uns|mich)|wir freuen uns|ich freue mich)';
const CROWD =
  '(?:menschen|leute|(?:nutzer|benutzer|anwender|leser|käufer|entwickler|anfänger|einsteiger|anleger|urlauber|besucher)(?:n|[*:]?innen)?|kunden|patienten|eltern|reisende|unternehmen|firmen|teams|familien|gäste)';
// A colon, a figure or a "but" further on usually brings the answer after all.
const NO_ANSWER = '(?!.*(?:[:;] \\S|\\d|\\b(?:aber|doch|jedoch|meist\\w*)\\b))';
const PAST =
  '(?:war|waren|wurden?|gab|galt|galten|hatten?|mussten?|konnten?|begann(?:en)?|entstand(?:en)?|kam(?:en)?|hieß|(?:nutz|dien|mach|brauch|gründe|starte|kann|back|koch|leb|entwickel)ten?)';

export const de: PhraseTable = {
  reviewed: '2026-12-21',
  spaced: true,
  questionMark: '?',

  // A verb straight after the question word makes a question; at the end ("Wie es funktioniert") it makes a title.
  wordedAsQuestion: [
    `^(?:wie(?: (?:viel|lange|oft|schnell|hoch))?|warum|wieso|weshalb|wann|wo(?:her|hin|für|mit|zu)?) ${AUXILIARY} \\S+ \\S+`,
    '^(?:wie|was|wo|wann|warum) (?:\\w+e ich|\\w+t man|funktioniert|kostet|bedeutet) \\S+',
    '^(?:was|wer) (?:ist|sind) (?!neu|enthalten|inbegriffen|geplant)\\S+',
    '^(?:kann|darf|muss|soll|sollte|brauche|benötige) (?:ich|man) \\S+|^gibt es \\S+',
  ],
  invitation: [
    '^(?:(?:haben sie|hast du|habt ihr) )?(?:(?:noch|weitere|offene|sonstige) ){0,2}(?:fragen|feedback|anregungen|ideen|vorschläge|probleme)(?: (?:offen|dazu|(?:oder|und) \\w+))?\\W*$',
    '^(?:(?:noch|schon|immer noch|nicht) )?(?:bereit|interessiert|interesse|neugierig|lust|überzeugt|unsicher|neu (?:hier|bei)|auf der suche|kein konto|kunde|registriert|fündig)',
    '^(?:\\S+ ){1,3}(?:gefunden|entdeckt|vergessen|geweckt|benötigt|gefällig)\\W*$(?<!\\b(?:was|wer|wie|wo|wann|warum|wird|werden|wurde|ist)\\b.*)',
    '^(?:(?:möchten|wollen|suchen|wussten|kennen|mögen) sie|(?:möchtest|willst|suchst|wusstest|kennst|magst) du|(?:brauchen sie|benötigen sie|brauchst du) (?:\\w+ )?(?:hilfe|unterstützung))',
    '^(?:sie (?:haben|möchten|wollen|suchen|brauchen|sind)|du (?:hast|möchtest|willst|suchst|brauchst|bist)|(?:sind sie|bist du) (?:bereit|neugierig|interessiert)|\\w+ (?:sie|du) gerne?)',
    "^(?:war|hat) .{0,30}(?:hilfreich|geholfen|gefallen)|^(?:und (?:jetzt|nun)|was nun|wie geht(?: es|'?s) weiter|worauf (?:warten sie|wartest du)(?: noch)?|was (?:meinen sie|meinst du))\\W*$",
  ],
  asksForNumber: [
    'wie ?viele?n?|wie (?:lange?|oft|hoch|teuer|groß|schnell|weit|alt|früh|spät|heiß|schwer)|^(?:(?:ab|bis) )?wann|^was kostet|^was kosten',
    '^(?:was|welche\\w?) .{0,40}(?:kosten|preise?|gebühren|limits?|temperatur|frist|öffnungszeiten|dosis|größe)',
  ],
  asksForVerdict: [
    `^(?:${AUXILIARY}|brauche|benötige|bekomme|erhalte|lohnt|funktioniert|geht|gilt|lässt|bietet|bieten|unterstützt|fallen)(?! .* oder )`,
  ],
  asksForExplanation: [
    'warum|wieso|weshalb|wozu|wofür|^wer|^für wen|^was (?:ist|sind|war|waren|macht|verursacht|bringt|versteht)|bedeute[nt]|heißt|vorteile?|nachteile?|welche (?:rolle|probleme|herausforderungen)',
    'wie (?:verbreitet|beliebt|wichtig|schwierig|häufig)',
  ],
  asksAboutPast: [
    'warum|wieso|weshalb|war|waren|wurden?|gab|hatten?|jemals|noch|früher|\\w*geschichte|histor\\w+|urspr\\w+|herkunft|hintergrund|gegründet|gründer\\w*|erfunden|erfand|entstand\\w*|begann|kam|woher',
    'stammt',
    'geändert|verändert|änderungen|passiert|wie alt|seit wann|wie lange .{0,40}(?:schon|bereits)|wie lange gibt|neu|(?:da)?hinter|^wer|erfahrung|epoche|jahrhundert|welche[mrs] (?:zeit|jahr)',
    '^wann .{0,60}ge\\w+t\\W*$|tradition\\w*',
  ],
  asksAboutPage: [
    `diese[mnrs]? (?:${PAGE}|kurs|buch|reihe|workshop|webinar|seminar|schulung|bericht)|(?:im|der|das) (?:kurs|buch|workshop|webinar|seminar|artikel|ratgeber|tutorial)`,
    '(?:lerne|erfahre) ich|lernen (?:wir|sie)|lernst du|erwartet|worum geht',
  ],

  verdict: [
    '^(?:ja|nein|jein|doch|klar|na klar|natürlich|selbstverständlich|sicher|absolut|genau|nie|niemals|immer|jederzeit|meistens|manchmal|selten|vielleicht|keineswegs)(?:[,.!:;]| [-–—]| nicht|$)',
    '^(?:leider (?:nicht|nein|ja)|(?:noch|eher|derzeit|wahrscheinlich) nicht|nicht (?:ganz|unbedingt|direkt|immer|zwingend)|auf (?:jeden|keinen) fall|ja und nein)',
    '^(?:kurz gesagt|kurzum|kurz und knapp|(?:die )?(?:kurze|einfache) antwort(?: ?:| lautet| ist (?!nicht|kompliziert)))',
    '[,:;–—] (?:(?:und|aber|also) )?(?:ja|nein)(?:[,.!:;]|$)|antwort (?:ist|lautet):? \\W?(?:ja|nein)\\W?(?:[,.!]|$)',
  ],
  quantity: [
    'kostenlos\\w*|kostenfrei\\w*|gratis|umsonst|nichts|null|keine?[nr]?|unbegrenzt\\w*|zwei|drei|vier|fünf|sechs|sieben|acht|neun|zehn|elf|zwölf|\\w+zehn|\\w+zig|dreißig|\\w*hundert|\\w*tausend',
    'dutzend|prise|handvoll|\\w*löffel|\\w*halb\\w*',
    '(?:ein|zwei|drei)mal|sekunden?|minuten?|stunden?|(?:werk)?tag(?:en?)?|wochen?|monat(?:en?)?|ein(?:em)? jahr|sofort|umgehend|täglich|wöchentlich|monatlich|jährlich|über nacht|jederzeit|sobald',
    'solange|bis|wenn',
  ],
  praise: [
    `${LEAD}${THAT_IS}(?:eine |die )?${VERY}${GOOD}(?: und \\w+)? frage(?= ?(?:[.!:;–—]|$|und |,(?! die (?:sie|du|ihr|man) )))`,
    `${LEAD}${THAT_IS}(?:ein )?${VERY}(?:guter|berechtigter) (?:punkt|einwand)(?=[,.!])`,
    `${LEAD}${GLAD}(?: sehr)?,? dass ${YOU} .{0,30}(?:\\w*frag(?:en|st|t)|frage stell\\w+|anspr[ei]ch\\w+|wissen (?:möchte|woll|will)\\w+)`,
    `^(?:danke|(?:vielen|herzlichen|besten) dank)(?: \\w+)?(?: für (?:die|diese|ihre|deine|eure) (?:\\w+ )?(?:nach)?frage| der nachfrage|,? dass ${YOU} .{0,25}\\w*frag\\w+)`,
    '^(?:das|(?:diese|die) frage) (?:werden wir|werde ich|hören wir|höre ich|bekommen wir|erreicht uns|wird uns|stellen uns|fragen uns) (?:\\w+ ){0,2}(?:oft|häufig|ständig|immer wieder|täglich|regelmäßig|viele)',
    '^(?:das|diese frage) (?:fragen|stellen) sich|^(?:wir werden|ich werde) (?:\\w+ )?(?:oft|häufig|immer wieder) gefragt|^(?:oft|häufig|immer wieder) werden wir gefragt',
    '^(?:(?:das|dies) ist|(?:das|diese frage) gehört zu) (?:\\w+ )?(?:eine der|den|die) (?:\\w+ ){0,2}\\w+ste?n? (?:gestellten? )?fragen?|^eine (?:der|unserer) (?:häufigsten|meistgestellten) fragen',
    `^(?:die|diese|ihre|deine) frage ist (?:\\w+ ){0,2}${GOOD}${NO_ANSWER}|^(?:ihre|deine) frage zeigt|^eine frage, die (?:uns|wir|sich viele|viele)`,
    '^(?:mit dieser frage|damit|da) (?:sind sie|bist du|stehen sie|stehst du) nicht allein|^(?:sie fragen|du fragst) (?:\\w+ )?zu recht|^(?:sie stellen|du stellst) (?:genau )?die richtige frage',
    `^viele (?:unserer )?(?:${CROWD} )?(?:fragen (?:sich|uns)|stellen (?:sich|uns) diese frage)|^(?:sie fragen sich|du fragst dich) (?:\\w+ )?(?:vielleicht|sicher|bestimmt|wahrscheinlich)`,
    '^(?:vielleicht|sicher|bestimmt) (?:fragen sie sich|fragst du dich)|^(?:wir lieben|ich liebe) diese frage|^(?:gut|klug|clever) (?:gefragt|mitgedacht|aufgepasst|beobachtet)(?=[,.!])',
  ],
  announcement: [
    `^(?:in diese[mr]|auf dieser|i[mn](?: de[nr])? (?:folgenden|nächsten|kommenden)|in unserem) (?:\\w+ )?${PAGE} (?:${DISCUSS} (?:wir|ich)|${LEARN}|geht es|dreht sich|erhalten sie einen überblick)`,
    `^(?:im folgenden|nachfolgend|im weiteren verlauf) (?:${DISCUSS} (?:wir|ich)|${LEARN}|geht es|finden sie|findest du|wird .{0,30}(?:erklärt|erläutert|beschrieben))${NO_ANSWER}`,
    `^(?:hier|heute|jetzt|nun|gleich) (?:(?:erklären|erläutern|verraten|zeigen|beleuchten) wir|${LEARN})(?: (?:ihnen|dir|euch))?(?: alles|, (?:wie|was|worauf|warum|welche))${NO_ANSWER}`,
    `^(?:diese[rs]?|d(?:er|ie|as) (?:folgenden?|nächsten?)) (?:\\w+ )?${PAGE} (?:${EXPLAIN}|(?:gibt|bietet) (?:\\w+ )?einen (?:\\w+ )?überblick|führt (?:sie|dich)|soll .{0,50}(?:zeigen|erklären))${NO_ANSWER}`,
    `${LEAD}(?:lassen sie uns|lasst? uns) .{0,70}(?:ansehen|anschauen|betrachten|eintauchen|werfen|durchgehen|klären|beleuchten|erkunden|herausfinden|beginnen|anfangen|loslegen|lupe|grund gehen)`,
    `${LEAD}(?:(?:schauen|sehen) wir (?:uns|mal|einmal|genauer)|werfen wir (?:\\w+ ){0,2}einen (?:\\w+ )?blick|tauchen wir|gehen wir .{0,40}(?:durch|auf den grund)(?=[.!:]))(?!.*, (?:\\w+ ){1,2}wir)`,
    '^(?:wir|ich) (?:erklären?|zeigen?|verraten?) (?:es )?(?:ihnen|dir|euch)(?: (?:hier|jetzt|nun|alles|schritt für schritt))*(?:, (?:wie es geht|wie das geht|worauf es ankommt|was .{0,20}wissen \\w+))?\\W*$',
    `^(?:wir|ich) ${DISCUSS} .{0,30}(?:im folgenden|in diesem ${PAGE})|^(?:lesen sie|lies) (?:einfach )?weiter(?=[,.!]| und)|^(?:bleiben sie|bleib) dran(?=[.!])|^(?:ziel|zweck) dieses ${PAGE}`,
    `^(?:erfahren sie|erfahre) (?:hier|jetzt|im folgenden|alles)|^hier (?:ist|kommt|finden sie|findest du) alles, was .{0,40}wissen|^am ende dieses ${PAGE} (?:wissen|weißt|kennen|kennst|werden|wirst)`,
  ],
  deferral: [
    `${LEAD}(?:bevor|ehe) (?:wir|ich) (?:(?:das|dies|darauf|diese frage|die frage|ihre frage|deine frage) (?:be)?antworte|(?:dazu|zur antwort|zur sache) komme|darauf eingehe|ins detail gehe|(?:\\w+ )?eintauche)n?`,
    `${LEAD}(?:bevor|ehe) wir .{0,60}, (?:\\w+ ){0,5}(?:ausholen|(?:ein|einen) (?:\\w+ )?(?:blick|exkurs|wort)|grundlagen|begriffe|hintergrund|lassen sie uns|lasst? uns)`,
    `${LEAD}um (?:das|dies|diese frage|die frage|die antwort) (?:\\w+ )?(?:zu (?:beantworten|verstehen|erklären)|beantworten zu können),.{0,50}(?:zunächst|zuerst|erst|ausholen|blick|verstehen)`,
    `${LEAD}(?:dazu|darauf|darum|hierzu|zu dieser frage|auf diese frage|zur antwort) (?:(?:kommen|gehen) wir|(?:komme|gehe) ich) (?:\\w+ ){0,2}(?:später|gleich|noch|unten|am ende|zurück|nächsten)`,
    '^(?:wir kommen|ich komme) (?:später|gleich|weiter unten) (?:noch )?(?:dazu|darauf)|^(?:dazu|hierzu) (?:später|gleich|weiter unten) mehr|^mehr dazu (?:später|gleich|weiter unten)',
    `^(?:das|die antwort|diese frage) (?:klären|verraten|beantworten|erklären|erfahren|erfährst|folgt|gibt es) (?:\\w+ ){0,3}(?:(?:später|gleich)(?=[,.!])|weiter unten|am ende (?:des|dieses) ${PAGE})`,
    `^(?:(?:doch|aber) )?(?:zunächst|zuerst|vorab|vorweg)(?: einmal)?:? (?:ein(?:en|ige)?|etwas) (?:\\w+ )?(?:exkurs|hintergrund\\w*|theorie|geschichte|grundlagen|worte?|rückblick)${NO_ANSWER}`,
    '^(?:dazu|dafür|hier|da) (?:müssen wir|muss ich|muss man) (?:\\w+ ){0,3}ausholen|^(?:(?:aber|doch) )?(?:der reihe nach|eins nach dem anderen|nicht so schnell|(?:nur|noch etwas) geduld)\\W*$',
    `${LEAD}(?:(?:das|es) )?kommt (?:ganz )?(?:darauf|drauf) an\\W*$|${LEAD}(?:das|es) ist (?:\\w+ )?(?:kompliziert|eine lange geschichte)\\W*$`,
    `${LEAD}(?:das|dies|es|die antwort) hängt (?:\\w+ )?von (?:vielen|verschiedenen|mehreren|zahlreichen|einer (?:reihe|vielzahl) von) (?:faktoren|dingen|umständen) ab\\W*$`,
    '^(?:das|diese frage|die frage) (?:lässt sich|kann man|ist) (?:\\w+ ){0,2}(?:nicht|schwer) (?:\\w+ ){0,2}(?:sagen|beantworten)\\W*$',
    '^pauschal (?:lässt sich|kann man) .{0,25}(?:sagen|beantworten)\\W*$',
    `(?:gibt es|es gibt) (?:\\w+ )?keine (?:einfache|pauschale|eindeutige|allgemeingültige|kurze) antwort${NO_ANSWER}`,
    '^eine (?:einfache|pauschale|eindeutige) antwort (?:\\w+ )?gibt es (?:\\w+ )?nicht\\W*$',
    `^die antwort (?:\\w+ )?(?:ist (?:\\w+ )?(?:nicht (?:ganz )?(?:so )?einfach|komplizierter|komplex\\w*)|(?:wird|könnte|dürfte) (?:sie|dich) (?:\\w+ )?überraschen)${NO_ANSWER}`,
  ],
  scene: [
    `^in (?:der|unserer|unserem) (?:heutigen|modernen|schnelllebigen|hektischen|zunehmend \\w+),? (?:\\w+,? ){0,2}\\w*(?:welt|zeit|gesellschaft|alltag|landschaft)${NO_ANSWER}`,
    '^in einer (?:(?:welt|zeit), in der|(?:zunehmend|immer) \\w+ (?:\\w+ )?\\w*welt)|^wir leben in einer (?:\\w+ ){0,2}(?:welt|zeit|gesellschaft)',
    `^im (?:digitalen zeitalter|zeitalter de[rs])${NO_ANSWER}`,
    '^(?:stellen sie sich|stell dir|stellt euch) (?:\\w+ )?(?:folgendes|eine welt|folgende szene) vor',
    `^(?:es war einmal|seien wir (?:mal )?ehrlich|hand aufs herz|es ist kein geheimnis|wie wir alle wissen)${NO_ANSWER}`,
    `^(?:wir alle (?:kennen|wissen|lieben|wollen|wünschen)|wir kennen (?:es|das) alle|jeder (?:kennt|liebt|weiß)|(?:das|es) kennt (?:wohl )?jeder|wer kennt (?:es|das) nicht|(?:sie kennen|du kennst) das)${NO_ANSWER}`,
    `^(?:niemand (?:mag|\\w+ gerne?)|es gibt (?:kaum etwas|nichts) (?:schöneres|schlimmeres|ärgerlicheres)|(?:nichts|kaum etwas) ist (?:schöner|schlimmer|ärgerlicher|frustrierender))${NO_ANSWER}`,
    '(?:wichtiger|beliebter|komplexer|aktueller) (?:denn je|als je zuvor)|nicht mehr wegzudenken|in aller munde|(?:gehört|zählt) (?:\\w+ ){0,3}zu den schönsten (?:dingen|momenten|seiten)',
  ],
  sceneHints: {
    crowd: [
      `(?:vielen?|die meisten|millionen(?: von)?|unzählige|zahlreiche|immer mehr|moderne) (?:\\w+ )?${CROWD}|für viele|viele von uns`,
      'jede[rsn]? (?:unternehmens?|firma|familie|haushalts?|küche|reise|von uns)|auf der ganzen welt|jeder größe|alltag|(?:im|des|unser) lebens?',
    ],
    feeling: [
      'schönste\\w?|leidenschaft|sehnsucht|zauber\\w*|faszin\\w+|genuss|chaos|hektik|nerven|verunsicher\\w+|überblick (?:zu )?verl\\w+',
      'überwältigend|überforder\\w+|verwirrend|stress\\w*|frust\\w*|herausforder\\w+|knifflig|aufregend|nervenaufreibend|kopfzerbrechen|\\w*dschungel|minenfeld|sorgen(?! (?:für|dafür|sie|wir))|ängste',
      'freude',
      'abenteuer|albtraum|traum|träumen|mühsam|lästig|ärgerlich|rätsel|qual der wahl|(?:nicht immer|selten|gar nicht so) (?:leicht|einfach)|keine leichte aufgabe|wissenschaft für sich',
    ],
    importance: [
      '(?:wichtig|wesentlich|entscheidend|zentral|groß|unverzichtbar|fest)(?:e[rsn]?) (?:rolle|bestandteil|teil|aspekt|entscheidung|schritt|thema|faktor|bedeutung|meilenstein)',
      '(?:ist|sind|wird|werden) (?:\\w+ ){0,3}(?:wichtiger|unverzichtbar|unerlässlich|essenziell)|a und o|(?:eine[rs]? der|zu den) (?:wichtigsten|größten|schönsten)|herzstück|rückgrat|grundpfeiler',
      'steht und fällt',
    ],
    era: [
      'verändert (?:sich|unser\\w*)|wandel|rasant|boom\\w*|gewinnt an|wettbewerb|immer mehr',
      'heutzutage|heutigen|in den letzten jahren|zunehmend|immer (?:wichtiger|beliebter|komplexer|schneller)|denn je|schnelllebig\\w*|(?:ständig|stetig|rasant)\\w* (?:wandel|weiter|veränder)\\w*',
      'digitalisierung',
      'zeitalter|modernen? welt|revolutioniert|im trend|auf dem vormarsch|allgegenwärtig|welt de[rs]',
    ],
    variety: [
      '(?:viele|unzählige|zahlreiche|vielzahl (?:an|von))n? (?:verschiedenen? )?(?:möglichkeiten|optionen|faktoren|meinungen|mythen|angeboten?)|auswahl ist (?:riesig|groß)',
      'jede[rs]? \\w+ ist (?:anders|einzigartig)|sand am meer',
    ],
    maxim: [
      '(?:das|zum|unser\\w*) lebens?|^die \\w*welt|unserer? (?:\\w*welt|gesellschaft)|menschheit|seele|mehr als nur|^kaum etwas|bekanntlich|(?:kostbar|wertvoll)\\w* gut|ist geld|gehört .{0,30}dazu',
    ],
    habit: ['oft|häufig|früher oder später|irgendwann|zwangsläufig|schon immer|seit jeher'],
  },
  // "Früher" also means "earlier" and "traditionell" often gives the recipe, so these need a verb in the past.
  history: [
    `^(?:früher|damals|einst|ursprünglich|anfangs|traditionell|historisch(?: gesehen| betrachtet)?|in der vergangenheit|lange zeit|jahr(?:zehnte|hunderte)lang) ${PAST}|^alles (?:begann|fing)`,
    '^angefangen hat alles',
    '^(?:(?:schon|bereits) )?(?:die alten (?:ägypter|römer|griechen|chinesen)|in der antike|im (?:mittelalter|alten (?:rom|ägypten|china)))|^es gab (?:eine zeit|zeiten)|^in den anfängen',
    `^(?:(?:schon|bereits) )?(?:seit (?:jahrhunderten|jahrtausenden|generationen|menschengedenken|der antike)|vor (?:\\w+ ){1,3}(?:jahren|jahrzehnten|jahrhunderten) ${PAST})`,
    `^(?:(?:schon|bereits) )?(?:(?:im jahre? )?(?:1\\d{3}|20[0-2]\\d)|in den (?:frühen |späten )?\\w+er(?:[- ]jahren|n)|im \\d+\\. jahrhundert) ${PAST}`,
    '^(?:die|unsere|seine|ihre) (?:geschichte|ursprünge|wurzeln|anfänge|idee|tradition) .{0,60}(?:beginnt|begann|entstand|zurück)|(?:hat|haben|auf) eine lange (?:geschichte|tradition)',
    '^als (?:wir|ich|\\w+ \\w+) .{0,50}(?:gründeten?|anfing(?:en)?|starteten|begannen|gegründet wurde)|^(?:gegründet|erfunden) (?:wurde|im|\\d{4})',
    'wurden? (?:\\w+ ){0,3}\\d{4} .{0,40}(?:gegründet|erfunden)',
  ],
  consequence: [
    'deshalb|daher|darum|deswegen|weshalb|sodass|seitdem|seither|bis heute|(?:aber|doch|und|[,;]) .{0,30}(?:heute|jetzt|inzwischen|mittlerweile|nun|noch immer|immer noch|nicht mehr(?! wegzudenken))',
  ],
  cues: {
    asksHow: ['^wie \\w+ (?:ich|man|wir)'],
    asksWhich: ['^welche\\w?|^was (?:hilft|soll\\w*|kann|tun)'],
    direct: [
      '^(?!stellen|kennen|lassen)\\w+en sie|^(?:nutze|öffne|wähle|klicke|gib|nimm|geh)|(?:können|sollten) sie|sie (?:können|sollten)|kannst|solltest|am besten|empfehl\\w+|hilft|helfen|genügt|reicht|eignet|ohne|lindert|indem|weil|per|, (?:aber|also|doch)|[:;] \\S+',
    ],
    describes: ['ist|sind|sein|wirkt'],
    asking: ['(?:nach)?frage|(?:nach|ge)fragt|(?:sie|das|danach|uns) (?:nach)?fragen|fragst|neugier'],
    approval: [
      `${GOOD}|dank\\w*|freu\\w+|lieb\\w+|lob|kompliment|respekt|oft|ständig|immer wieder|viele\\w?|klassiker|verdient|zu recht`,
    ],
    telling: [
      `${EXPLAIN}|erf[aä]hr(?:en|st|t)|lern(?:en|st)|überblick|blick|lupe|schritt für schritt|tipps|wissenswerte\\w?|zusammengefasst|(?:schauen|gehen|stellen|fassen|nehmen|führen) wir`,
    ],
    ahead: [
      `im folgenden|nachfolgend\\w*|weiter unten|(?:diese[mrs]?|folgenden?|nächsten|kommenden) (?:\\w+ )?${PAGE}|lass(?:en sie|t)? uns|^(?:hier|jetzt|nun|gleich) \\w+ wir|weiterlesen`,
    ],
    groundwork: [
      'hintergr\\w+|grundlagen|begriffe|exkurs|theorie|vorgeschichte|ausholen|(?:ein|paar) worte?|antwort|frage|verraten|auflösung|(?:dazu|darauf) kommen|kommen wir|sagen|beantworten',
    ],
    later: [
      'zunächst|zuerst|erst|vorab|vorher|bevor|später|gleich|am ende|zum schluss|warten|beiseite|geduld|zurückstellen|pauschal|so einfach',
    ],
    past: [
      `${PAST}|erfand\\w*|entdeckten?|(?!bie|kos|gel|hal|war|ach|ers|bes|lei|meis|sei|sor)\\w{3,}(?:er|el|z|k|n|te)ten|brachten?|ging(?:en)?|stand(?:en)?|trug(?:en)?|(?:eröffne|bau|zahl|reis|verwende|führ|setz|dauer)ten?|fuhr(?:en)?|schrieb(?:en)?`,
    ],
    longAgo: [
      '1[0-9]\\d\\d(?! ?(?:€|euro|m|g))|\\w*jahrhundert\\w*|jahrzehnt\\w*|\\w+er[- ]jahren|antike|mittelalter\\w*|römer\\w*|vorfahren|großm[uü]tter|großeltern|legende|einst|damals|früher|ursprünglich|anfangs|gründer\\w*|vor \\w+ jahren|ersten? version\\w*',
    ],
  },

  backReference: [
    'wie (?:(?:bereits|schon|weiter) )?(?:oben|zuvor|vorhin|eingangs|im (?:vorherigen|vorigen|letzten) (?:abschnitt|kapitel|absatz)) (?:bereits |schon )?(?:erwähnt|beschrieben|erklärt|erläutert|gesagt|gezeigt|gesehen)',
    'wie (?:bereits|schon) (?:erwähnt|beschrieben|erklärt|erläutert|gesagt|besprochen)|wie wir (?:oben|bereits|zuvor) gesehen haben',
    '^(?:wie (?:gesagt|erwähnt)|wie oben(?=[,.:])|siehe oben|darauf aufbauend)',
    '(?:oben|zuvor|vorhin) (?:genannt|erwähnt|beschrieben)e[mnrs]?|^(?:im|das|der|die) obigen?',
  ],
  // "Es" is left out because it is mostly impersonal, and "Sie" because it is mostly the reader.
  barePronoun: [
    '^(?:dies|das|diese[rs]?) (?:ist|sind|war|bedeutet|heißt|macht|ermöglicht|erlaubt|kann|können|wird|hat|hilft|führt|sorgt|funktioniert|geschieht|liegt)|^(?:dadurch|er) \\w+',
  ],
  vagueAttribution: [
    '(?:studien|untersuchungen|umfragen|statistiken|die (?:forschung|wissenschaft)|eine (?:aktuelle |neue )?(?:studie|umfrage)) (?:(?:haben|hat) )?(?:(?:zeig|gezeig|beleg|beweis|bestätig)(?:en|t)|ergab|ergeben)',
    '(?:experten|fachleute|wissenschaftler|forscher|forschende|analysten|ärzte|psychologen) (?:sind sich einig|sagen|empfehlen|raten|warnen|schätzen|glauben|gehen davon aus|haben herausgefunden)',
    'laut (?:(?:aktuellen?|einigen|vielen|einer|neuen) ){0,2}(?:studien?|experten|forschern|umfragen?|statistiken)|(?:studien|experten|umfragen) zufolge',
    '(?:wissenschaftlich|klinisch) (?:erwiesen|bewiesen|belegt)',
  ],
  attribution: [
    'laut|gemäß|nach angaben|veröffentlicht (?:in|im|von)|(?:studie|umfrage|bericht|daten|analyse|untersuchung|forscher|experten) (?:von|vom|der|des|am)|quellen?:|durchgeführt von',
  ],
  population: [
    `${CROWD}|verbraucher\\w*|erwachsenen?|kinder|deutschen|befragten|beschäftigten|arbeitnehmer|haushalte|websites|bevölkerung|markt|branche|weltweit|frauen|männer|projekte`,
  ],
  filler: [
    'es ist (?:wichtig|interessant),? zu (?:beachten|erwähnen|betonen)(?:, dass)?|es sei (?:angemerkt|darauf hingewiesen)|es versteht sich von selbst|am ende des tages|im endeffekt|letzten endes',
    'last but not least',
    'im grunde(?: genommen)?|ehrlich gesagt|schlicht und (?:einfach|ergreifend)|voll und ganz|eigentlich|sozusagen|gewissermaßen|quasi|wirklich|bekanntlich|irgendwie|buchstäblich',
  ],
  // Most German padding cannot be swapped out without moving a verb or a comma.
  shorter: {
    'zum jetzigen zeitpunkt': 'derzeit',
    'zum gegenwärtigen zeitpunkt': 'derzeit',
    schlussendlich: 'letztlich',
  },
  vagueHeading: [
    'überblick|übersicht|einleitung|einführung|hintergrund|details|mehr|(?:(?:weitere|zusätzliche|allgemeine|mehr) )?(?:informationen|infos?|hinweise|details)|sonstiges|verschiedenes|allgemein(?:es)?',
    'weiteres',
    'hinweis|anmerkungen|grundlagen|mehr erfahren|weiterlesen|ohne titel|(?:abschnitt|teil) \\d+',
  ],
  summaryLabel: [
    'tl;? ?dr|zusammenfassung|zusammengefasst|(?:unser |mein )?fazit|kurz (?:gesagt|und knapp|erklärt|zusammengefasst)|(?:das wichtigste )?(?:in kürze|auf einen blick)|kurzfassung|kernaussagen',
    '(?:die )?wichtigsten? (?:punkte|erkenntnisse|fakten)|(?:die )?kurze antwort|schlusswort|schlussfolgerung(?:en)?|resümee',
  ],
  faqLabel: ['faqs?|(?:häufig|oft) gestellte fragen|häufig(?:st)?e fragen|fragen (?:und|&) antworten|q ?& ?a'],
};
