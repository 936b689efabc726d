import type { PhraseTable } from './table.js';

const INVERSION = '\\w+-(?:t-)?(?:je|tu|ils?|elles?|on|nous|vous|ce)';
// Leaves out "page", which as often means a screen of the product.
const PAGE = '(?:section|article|guide|billet|chapitre|tutoriel|paragraphe|dossier|partie|ligne|leçon|vidéo|faq)s?';
const EXPLAIN =
  '(?:expliqu|explor|examin|abord|détaill|présent|décortiqu|décrypt|montr|dévoil|compar|analys|découvr|décri|pench|plong|trait)\\w*';
const DISCUSS = `(?:${EXPLAIN}|voir|verrons|voyons|pass\\w+ en revue|fai\\w+ le (?:point|tour)|guid\\w+|di\\w+ tout|répond\\w*|appren\\w+)`;
const GLUE =
  "(?:(?:allons|vais|va|allez|vas|vous|te|nous|tout|d'abord|maintenant|donc|propos\\w+ de) |[td]'|propos\\w+ d'){0,4}";
const LEAD = '^(?:(?:eh bien|alors|ah|oh|bon|et|mais|hmm|franchement|honnêtement)(?:,| ?!)? ){0,2}';
const GOOD =
  '(?:bonne|excellente|belle|super|vaste|grande|vraie|pertinente|intéressante|légitime|importante|judicieuse|fréquente|récurrente|classique|délicate|difficile|essentielle|éternelle|fameuse|passionnante)';
const GROUNDWORK =
  '\\b(?:(?:reven|rappel|voy|pren|définiss|pos|fais|commenç|précis|clarifi)ons|comprendre|définir|rappel(?:er)?|contexte|histoire|détour|quelques mots|notions|les bases)';
const FIRST = "^(?:mais )?(?:d'abord|tout d'abord|avant (?:cela|tout|toute chose)),?";
const CROWD =
  '(?:gens|personnes|utilisateurs|clients|lecteurs|patients|parents|voyageurs|acheteurs|propriétaires|entreprises|équipes|développeurs|débutants|étudiants|investisseurs|familles|visiteurs|français)';
// A colon, a figure or a "but" further on usually brings the answer after all.
const NO_ANSWER = '(?!.*(?:[:;] \\S|\\d|\\b(?:mais|toutefois|cependant|en général)\\b))';
const PAST =
  '(?:étai(?:en)?t|avai(?:en)?t|fallait|fut|furent|\\w{3,}aient|\\w{3,}(?<!f|souh|extr|retr|forf|portr)ait|étions|avions|a été|ont été)';

export const fr: PhraseTable = {
  reviewed: '2026-12-21',
  spaced: true,
  questionMark: '\u00A0?',

  // "Comment installer X" and "Pourquoi choisir X" are ordinary titles.
  wordedAsQuestion: [
    `^(?:comment|pourquoi|quand|où|que|combien(?: de \\w+)?) (?!rendez-vous)${INVERSION}|^(?:qu'|qui )?est-ce qu\\w*|^quel(?:le)?s? (?:est|sont) \\S+|^c'est quoi \\S+`,
    '^(?:puis-je|dois-je|peut-on|doit-on|faut-il|est-il|existe-t-il|y a-t-il) \\S+|^combien (?:ça )?coûten?t? \\S+|^à quoi sert \\S+',
  ],
  invitation: [
    "^(?:(?:vous avez|avez-vous|tu as|as-tu) )?(?:encore )?(?:(?:une?|des|d'autres) )?(?:autre )?(?:questions?|suggestions?|idées?|remarques?|commentaires?|problèmes?|souci|doutes?)\\W*$",
    '^(?:(?:pas encore|toujours|déjà|encore) )?(?:besoin|envie|prête?s?(?=\\S* (?:à|pour)|\\W*$)|intéressée?s?|convaincue?s?|curieux|bloquée?s?|inscrite?s?|nouveau (?:ici|sur|chez)|à la recherche|marre)',
    "^(?:vous (?:voulez|souhaitez|cherchez|aimez|préférez|hésitez|avez (?:besoin|aimé|trouvé|envie)|n'avez pas trouvé|ne trouvez pas|êtes prêt\\w*)|tu (?:veux|cherches|aimes|hésites|as besoin))",
    "^(?:(?:le )?saviez-vous|(?:voulez|souhaitez|aimez|cherchez|préférez)-vous|(?:veux|aimes|savais)-tu|avez-vous (?:déjà|envie|besoin d'aide)|êtes-vous prêt\\w*|mot de passe oublié)",
    `^cet(?:te)? (?:page|${PAGE}) .{0,25}(?:utile|aidée?|plu)|^(?:et (?:maintenant|ensuite|après|vous)|qu'en pensez-vous|qu'attendez-vous|on commence)\\W*$`,
  ],
  asksForNumber: [
    'combien|à quelle (?:heure|fréquence|température)|quel âge|^quand|^quel(?:le)?s? .{0,40}(?:prix|coûts?|tarifs?|frais|délais?|limites?|durée|taux|température|horaires|dose|taille|montant)',
  ],
  asksForVerdict: [
    `^(?!comment|pourquoi|quand|où\\b|que\\b|qu'|quel|qui\\b|combien|\\S+ (?:quoi|qui|quel))(?:est-ce qu\\w*|.{0,60}${INVERSION})(?! .* ou )`,
  ],
  asksForExplanation: [
    "pourquoi|^(?:pour |à )?qui|qu'est-ce qu\\w*|c'est quoi|^(?:à|en) quoi|signifie|veut dire|avantages?|inconvénients?|intérêt|enjeux|défis|rôle|importance",
    '^quel(?:le)?s? (?:est|sont) (?:la|les) (?:causes?|raisons?)',
  ],
  asksAboutPast: [
    'pourquoi|étai(?:en)?t|été|fut|avait|a-t-(?:il|elle|on) \\w+(?:é|ert|u)(?=\\W*$)|déjà|encore|toujours|autrefois|histo\\w+|origines?|contexte|fond(?:ée?|ateurs?)|inventée?|créée?|née?(?=\\W*$)',
    'commencé|débuts?',
    "d'où|changé|changements?|évolué|passé|quel âge|depuis (?:quand|combien)|de quand|époque|siècle|quelle année|^quand (?:a|ont|est|sont)-|nouveau\\w*|derrière|^qui|expérience|tradition\\w*",
  ],
  asksAboutPage: [
    `(?:ce|cet|cette) (?:${PAGE}|cours|livre|série|atelier|webinaire|formation|rapport)|(?:le|la|du) (?:cours|guide|formation|tutoriel|webinaire)`,
    "(?:vais-je|allons-nous|allez-vous|va-t-on) (?:apprendre|découvrir|voir|construire)|(?:m'|s')attendre|au programme",
  ],

  verdict: [
    '^(?:oui|non|si|bien sûr|absolument|tout à fait|évidemment|certainement|jamais|toujours|parfois|rarement|peut-être|probablement|aucunement)(?: ?[,.!:;]| [-–—]| pas| que (?:oui|non)|$)',
    "^(?:pas (?:encore|vraiment|du tout|forcément|nécessairement|toujours|directement|pour (?:l'instant|le moment))|oui et non|(?:malheureusement|hélas),? (?:non|oui|pas))",
    '^(?:en bref|en un mot|en résumé|(?:la )?réponse courte(?: ?:| est))|[,:;–—] (?:(?:et|mais|donc) )?(?:oui|non)(?: ?[,.!:;]|$)|la réponse est (?:oui|non)',
  ],
  quantity: [
    'gratuit\\w*|offerte?s?|rien|aucune?|zéro|illimitée?s?|sans (?:frais|limite)|deux|trois|quatre|cinq|six|sept|huit|neuf|dix|onze|douze|quinze|vingt|trente|quarante|cinquante|soixante|cents?|mille',
    '\\w+zaine|demie?|moitié|pincée|poignée|cuillère',
    'une (?:fois|heure|semaine|journée|nuit)|(?:un|quelques|par|chaque) (?:jour|mois|an|heure|semaine)s?|secondes?|minutes?|lendemain|immédiat\\w*|instantané\\w*|mensuel\\w*|annuel\\w*|à tout moment',
    "dès|jusqu'\\w+|lorsqu\\w*",
  ],
  praise: [
    `${LEAD}(?:c'est (?:là )?|voilà |voici |quelle )?(?:(?:vraiment|effectivement|en effet) )?(?:une |la )?(?:(?:très|vraiment|si) )?${GOOD} (?:question|remarque)(?= ?(?:[,.!:;–—]|$|et |que (?:vous|tu|nous|l'on)|qui revient))`,
    `${LEAD}(?:c'est |voilà )?(?:une )?question (?:(?:très|tout à fait|bien|assez) )?${GOOD}(?= ?(?:[,.!:;–—]|$|et |que |qui |chez ))`,
    `^(?:la|cette|votre|ta) question (?:est (?:(?:très|tout à fait|bien) )?${GOOD}|mérite|revient|nous est (?:\\w+ ){1,2}posée)${NO_ANSWER}`,
    "^merci (?:beaucoup )?(?:pour (?:cette|votre|ta|la) (?:\\w+ )?question|d'avoir (?:posé|demandé|soulevé))|^merci de (?:nous |me )?(?:poser (?:la|cette) question|(?:le )?demander)(?= ?[,.!])",
    "^(?:(?:nous sommes|je suis|on est) )?(?:ravi|content|heureu(?:x|se))e?s? que (?:vous|tu) .{0,15}(?:pos|demand|abord|soulev)\\w+|^(?:nous adorons|j'adore|on adore) cette question",
    '^(?:vous avez|tu as) (?:bien |tout à fait )?raison de (?:(?:vous|te|le|la) )?(?:poser|demander)|^(?:vous faites|tu fais) bien de (?:le |la )?(?:poser|demander)',
    `^(?:vous posez|tu poses) (?:là )?(?:la|une) (?:très )?${GOOD} question`,
    '^on (?:nous|me) (?:(?:la |le )?(?:pose|demande) (?:très )?(?:souvent|régulièrement|sans cesse|tous les jours)|pose (?:cette|la) question)',
    "^(?:c'est|voilà) (?:\\w+ )?(?:(?:l')?une des questions|(?:une|la) question (?:qu'on|que (?:l'on|nous|beaucoup|tout le monde|se posent|nos)|qui revient|la plus))",
    "^(?:vous n'êtes|tu n'es) pas (?:le |la |les )?seule?s? à (?:vous|te|se) (?:le |la )?(?:poser|demander)|^(?:vous vous demandez|tu te demandes) (?:peut-être|sans doute|sûrement|probablement)",
    `^(?:beaucoup(?: de (?:nos )?${CROWD}| d'entre vous)?|de nombreu(?:x|ses) ${CROWD}) (?:se (?:le )?demandent|(?:se|nous) posent (?:la|cette) question)`,
    '^vous êtes nombreux à (?:nous|vous) (?:le )?(?:poser|demander)',
  ],
  announcement: [
    `^(?:dans|à travers|au fil de|tout au long de) (?:(?:ce|cet|cette|ces) (?:\\w+ )?${PAGE}|(?:les|la) ${PAGE} (?:qui sui\\w+|suivante?s?)|la suite(?: de cet? ${PAGE})?),? (?:(?:nous|je|on|vous|tu) |j')${GLUE}${DISCUSS}`,
    `^(?:(?:ce|cet|cette) ${PAGE}|(?:les|la|le) ${PAGE} (?:qui sui\\w+|suivante?s?|ci-dessous)) ${GLUE}(?:${DISCUSS}|a pour (?:but|objectif))${NO_ANSWER}`,
    `^(?:ci-dessous|ici|aujourd'hui|dans ce qui suit),? (?:nous|je|on) ${GLUE}(?:expliqu\\w+|explor\\w+|voir|détaill\\w+|décrypt\\w+|pass\\w+ en revue)${NO_ANSWER}`,
    `${LEAD}(?:voyons|regardons|examinons|explorons|découvrons|décortiquons|décryptons|plongeons|penchons-nous|intéressons-nous|faisons le (?:point|tour)|passons en revue|jetons un|entrons dans)${NO_ANSWER}`,
    `^(?:nous allons|je vais|on va) ${GLUE}(?:voir (?:ensemble|comment|cela|ça|ici)|explorer|décortiquer|décrypter|passer en revue|(?:expliquer|détailler) .{0,40}(?:ci-dessous|ici|dans cet article))`,
    "^(?:on|nous|je) (?:vous |t'|te )?(?:explique|expliquons|dit|dis|disons) tout(?: ici| ci-dessous| en détail)?\\W*$|^on fait le point\\W*$|^sui(?:vez|s) le guide(?= ?[,.!])",
    `^(?:(?:lisez|lis) la suite|(?:poursuivez|continuez) (?:votre|la) lecture|continuez à lire|sans plus attendre, (?:voyons|découvr\\w+))|^découvre[sz]? (?:ci-dessous|dans cet? ${PAGE})`,
    `^voici (?:tout )?ce qu(?:'il faut|e vous devez|e tu dois) savoir${NO_ANSWER}|^à la fin de cet? ${PAGE}, (?:vous|tu)|^(?:le but|l'objectif) de (?:ce|cet|cette) ${PAGE}`,
  ],
  deferral: [
    `${LEAD}avant d(?:e |')(?:pouvoir )?(?:y |vous |te )?répondre(?=,| à (?:cette|la|votre|ta) question).{0,60}${GROUNDWORK}`,
    `${LEAD}avant d(?:e |')(?:entrer dans (?:le vif|les? détails?)|aller plus loin|en venir|aborder (?:ce|cette|la|le) (?:point|question|sujet)).{0,60}${GROUNDWORK}`,
    `${LEAD}pour (?:bien )?(?:(?:y )?répondre(?: à (?:cette|la|votre) question)?,|(?:le )?comprendre).{0,60}(?:d'abord (?:comprendre|revenir|définir|rappeler|savoir)|remonter|détour|revenons|commençons)`,
    "^(?:nous|on|je|j') ?(?:y (?:re)?vien(?:dr\\w+|t|s)(?= ?[,.!;]|$| (?:un peu )?plus (?:loin|bas|tard)| dans un instant| à la fin| en détail)|en (?:re)?parler\\w+ plus (?:loin|bas)|(?:re)?viendr\\w+ sur (?:ce point|cette question))",
    '^(?:nous|on) (?:le |y )?(?:verr|répondr|aborder)\\w+ .{0,25}plus (?:loin|bas)',
    `${FIRST} (?:un peu d(?:'histoire|e contexte|e théorie)|un petit (?:détour|rappel|retour)|quelques (?:mots|définitions|rappels)|revenons|rappelons)${NO_ANSWER}`,
    `^commençons par (?:le commencement|(?:quelques|un peu d\\w*|les|une?)[ '](?:\\w+ )?(?:définitions?|rappels?|bases|histoire|contexte|détour))|^un peu d(?:e contexte|'histoire)${NO_ANSWER}`,
    '^(?:(?:un peu de )?patience|pas si vite|chaque chose en son temps)(?:\\W*$|, (?:nous y|on y|la réponse))|^gardons .{0,25}pour (?:la fin|plus tard)',
    `${LEAD}(?:cela|ça|tout|la réponse) dépend(?: de (?:nombreux|plusieurs|beaucoup de|divers|différents) (?:facteurs|critères|paramètres|choses))?\\W*$`,
    `${LEAD}c'est (?:un peu )?(?:compliqué|une longue histoire)\\W*$`,
    `^il n'(?:y a|existe) pas de réponse (?:simple|unique|toute faite|universelle|facile)${NO_ANSWER}|^(?:il est |c'est )?difficile (?:à dire|de répondre|d'y répondre)${NO_ANSWER}`,
    `^la réponse (?:n'est pas (?:si |aussi |toujours )?(?:simple|évidente)|est (?:plus )?(?:complexe|nuancée|compliquée)|(?:va|pourrait|risque de) (?:vous|te) surprendre)${NO_ANSWER}`,
    '^la réponse (?:viendra|arrive|se trouve) plus (?:loin|bas)',
  ],
  scene: [
    "^dans (?:un|le|notre) monde (?:\\w+ )?(?:où|actuel|moderne|d'aujourd'hui|de plus en plus|toujours plus|en (?:constante|perpétuelle|pleine)|(?:hyper|ultra)\\S+)",
    '^dans (?:notre|nos) (?:société|quotidien|vie)s? (?:moderne|actuelle|effréné)\\w*',
    `^(?:à l'ère (?:du|de|numérique)|à (?:l'heure|une époque) où (?:tout|le monde|le numérique|nous sommes))${NO_ANSWER}|^nous vivons (?:dans un monde|à une époque|dans une société)`,
    `^(?:imaginez? (?:la scène|un monde|un instant)|il était une fois|soyons honnêtes|avouons-le|ce n'est (?:un secret pour personne|pas un secret)|comme chacun (?:le )?sait|on le sait tous)${NO_ANSWER}`,
    `^(?:(?:nous avons|on a) tous (?:déjà|connu|vécu)|(?:nous savons|nous connaissons|on connaît|nous rêvons) tous)${NO_ANSWER}`,
    `^(?:tout le monde (?:aime|connaît|sait|rêve)|personne n'aime|(?:il n'y a )?rien de (?:pire|plus frustrant))${NO_ANSWER}`,
    "n'(?:a|ont) jamais été aussi (?:important|crucial|essentiel|complexe|populaire)\\w*|plus (?:important|essentiel|crucial)e?s? que jamais|sur toutes les lèvres",
  ],
  sceneHints: {
    crowd: [
      `(?:beaucoup|la plupart|des millions|de plus en plus|nombre|bien) d(?:e |es |')(?:${CROWD}|entre nous)|de nombreu(?:x|ses) ${CROWD}|pour beaucoup`,
      'tout le monde|chacun|(?:toute|chaque) (?:entreprise|famille|équipe|foyer|voyage)|monde entier|de toutes tailles|(?:au|notre) quotidien|nos vies|la vie',
    ],
    feeling: [
      "passion\\w*|bonheur|charme|fascin\\w+|redout\\w+|chaos|s'y (?:perdre|retrouver)|anxi\\w+|source d'\\w+",
      'intimidant\\w*|déroutant\\w*|stress\\w*|frustr\\w+|angoiss\\w+|décourageant\\w*|défis?|casse-tête|parcours du combattant|jungle|labyrinthe|cauchemar|corvée|plaisirs?|joies?|magi\\w+|aventure',
      'rêv\\w+|mystère',
      'préoccupations?|inquiétudes?|peu(?:ven)?t (?:sembler|paraître)|(?:pas toujours|jamais|rarement) (?:facile|simple|évident)|mince affaire|tout un art',
    ],
    importance: [
      '(?:rôle|élément|aspect|décision|étape|sujet|enjeu|facteur|place|choix|moment) (?:\\w+ )?(?:important|essentiel|crucial|majeur|central|clé|fondamental|déterminant)\\w*',
      "(?:est|sont|devenue?s?) (?:\\w+ )?(?:essentiel|crucial|primordial|incontournable)(?:le|e)?s?(?! (?:de|que|d'))|l'une? des (?:\\w+ les )?plus|au c(?:œ|oe)ur d\\w*|pierre angulaire|pilier",
      'nerf de la guerre|toute la différence',
    ],
    era: [
      "boulevers\\w+|évolue\\w* (?:vite|sans cesse|rapidement)|concurrenti\\w+|à l'ère|(?:le|du) numérique",
      "de nos jours|d'aujourd'hui|à l'heure actuelle|ces dernières années|de plus en plus|que jamais|(?:constante|pleine|perpétuelle) (?:évolution|mutation)|monde (?:moderne|actuel)|révolutionné",
      'en plein essor|omniprésent\\w*|vent en poupe',
    ],
    variety: [
      "(?:tant|beaucoup|multitude|infinité) d(?:e |')(?:options|facteurs|choix|possibilités|offres|idées reçues)|nombreu(?:x|ses) (?:options|facteurs|possibilités)|chaque \\w+ est (?:unique|différente?)",
      'embarras du choix',
    ],
    maxim: [
      "(?:notre|nos) (?:vies?|sociétés?)|^le monde|un monde|l'âme|humanité|bien plus qu\\w*|^rien ne vaut|^personne n'aime|^peu de choses|c'est de l'argent|(?:ressource|bien) (?:\\w+ ){0,2}précieu\\w+|fai\\w+ partie de la vie|toute la famille",
    ],
    habit: ["souvent|tendance à|tôt ou tard|un jour ou l'autre|inévitabl\\w+|depuis toujours|tout va"],
  },
  history: [
    `^(?:autrefois|jadis|à l'époque|à l'origine|au départ|historiquement|traditionnellement|par le passé|(?:pendant )?longtemps|pendant des (?:années|décennies|siècles)),? .{0,50}\\b${PAST}`,
    "^(?:tout (?:a commencé|commence en \\d+|est parti)|il fut un temps|à (?:ses|nos) débuts|(?:dès|depuis|dans) l'antiquité|au moyen[- ]âge|depuis (?:des (?:siècles|millénaires|générations)|la nuit des temps))",
    '^il y a (?:\\w+ ){1,3}(?:ans|années|décennies|siècles),|^(?:au|dès le) \\w+e siècle|^dans les années \\d+',
    "^en (?:1\\d{3}|20[0-2]\\d),? .{0,60}(?:fond(?:é|ateurs?)|a vu le jour|ont eu l'idée|est née?|naissait|ouvrait)",
    "^(?:l'|les |(?:son|ses|notre|nos) )(?:histoire|origines?|racines|idée|aventure) .{0,60}(?:remonten?t?|a commencé|commence|débute|a débuté|est née)|(?:a|ont) une longue histoire",
    `^(?:fondé|inventé|né|apparu)e?s? (?:en \\d+|au|dans les)[^,]*, .{0,40}\\b(?:${PAST}|a (?:longtemps|d'abord|connu))|(?:a été|fut) (?:fondé|inventé)e?`,
    '^(?:quand|lorsque) nous avons (?:lancé|fondé|créé|commencé|ouvert)',
  ],
  consequence: [
    "donc|c'est pourquoi|si bien que|d'où(?= l)|(?:mais|et|[,;]) .{0,30}(?:aujourd'hui(?<!d'aujourd'hui)|désormais|maintenant|dorénavant|depuis lors|reste)",
  ],
  cues: {
    asksHow: ["^(?:comment (?:\\w+(?:er|ir|re)|puis|se|s'\\w+|bien)|que faire)"],
    asksWhich: ['^quel(?:le)?s? (?!est|sont)'],
    direct: [
      "(?:^|, )(?!imaginez|vous|chez|assez)\\w{3,}ez|^faites|(?:pouvez|devez|suffit|recommand\\w+|conseill\\w+|convient|idéal|parce qu\\w*|via|grâce|sans(?! cesse| doute))|il faut(?! d'abord)|, (?:mais|donc)|[:;] \\S+",
    ],
    describes: ['est|sont|être|sembler?'],
    asking: [
      'question|interrogation|curiosité|(?:le|la|nous) (?:demand|pos)(?:er|ez|e|ent)|(?:de|vous) demand(?:er|iez)|soulev\\w+',
    ],
    approval: [
      `${GOOD}|merci|bravo|ravie?s?|ador\\w+|plaisir|mérite|souvent|revient|raison de|bien fait|nombreux|beaucoup|honneur`,
    ],
    telling: [
      `${EXPLAIN}|verrons|voyons|voir|en revue|le point|tour d'horizon|aperçu|pas à pas|conseils|savoir|apprendr\\w+|regardons`,
    ],
    ahead: [
      `ci-dessous|ci-après|(?:ce|cet|cette|ces) ${PAGE}|${PAGE} (?:suivant\\w*|qui sui\\w+)|ce qui suit|la suite(?= de cet|,)|^(?:voyons|regardons|découvrons|explorons|examinons|plongeons|faisons|passons|penchons)|suivez le guide`,
    ],
    groundwork: [
      "contexte|les bases|notions|détour|parenthèse|théorie|rappel|(?:un|quelques) mots?|peu d'histoire|réponse(?! (?:arrive|est envoyée|vous))|répondre|question|y (?:re)?viendr\\w+|y (?:re)?ven\\w+|dévoil\\w+|verrons",
    ],
    later: [
      "d'abord|avant|plus (?:tard|loin|bas)|à la fin|attendr\\w+|de côté|patience|un instant|s'impose|préalable|pas si simple",
    ],
    past: [
      `${PAST}|(?:a|ont|avons) (?:\\w+ )?(?:inventé|ouvert|commencé|vu le jour|créé|découvert|débuté)e?|(?:est|sont) (?:né|apparu)e?s?|naquit|\\w+èrent|remonte|raconte`,
    ],
    longAgo: [
      "(?:en|dès|vers|à) 1\\d{3}|siècles?|décennies|années \\d+|antiquité|moyen[- ]âge|romains|ancêtres|grands?-(?:mères?|parents)|légende|autrefois|jadis|à l'(?:époque|origine)|fondat(?:eur|rice)s?|il y a \\w+ ans|premières? versions?|longtemps",
    ],
  },

  backReference: [
    "comme (?:(?:nous l'avons|on l'a|je l'ai|vous l'avez) )?(?:déjà )?(?:mentionné|indiqué|expliqué|décrit|dit|vu|évoqué|précisé|montré) (?:ci-dessus|plus haut|précédemment|plus tôt|dans (?:la|le) \\w+ précédente?)",
    'comme (?:déjà|précédemment) (?:mentionné|indiqué|expliqué|dit|évoqué)|sus(?:mentionné|dit|cité)e?s?|^(?:voir (?:ci-dessus|plus haut)|comme ci-dessus|idem|(?:cela|ceci) (?:étant )?dit)',
    "^(?:dans |avec )?(?:l'exemple|le code|le tableau|la commande|la configuration|les étapes) ci-dessus",
  ],
  // "Il" and "c'est" are left out because they are mostly impersonal.
  barePronoun: [
    '^(?:cela|ceci|ça) (?!dépend|dit|étant|fait \\w+ (?:ans|mois))\\w+|^(?:ils|elles?|ce(?:lui|lle|ux|lles)-ci|ces? derni(?:er|ers|ères)(?! (?:jours|mois|temps|années))|cette dernière) \\w+',
  ],
  vagueAttribution: [
    '(?:(?:des|les|plusieurs|de nombreuses) (?:études|recherches|statistiques|sondages)|une (?:étude|enquête)|la (?:science|recherche))(?: récentes?)? (?:(?:ont|a) )?(?:montr|démontr|prouv|suggér|indiqu|révél|confirm)e(?:nt)?',
    "(?:experts|scientifiques|chercheurs|analystes|médecins|spécialistes|psychologues) (?:s'accordent|sont unanimes|disent|affirment|recommandent|conseillent|estiment|pensent|ont (?:montré|découvert))",
    "(?:selon|d'après) (?:les|des|une|certaine?s|plusieurs) (?:experts|études?|chercheurs|spécialistes|sondages|statistiques)(?: récentes?)?(?=[,.]|$)|(?:scientifiquement|cliniquement) prouvée?s?",
    'il est prouvé que',
  ],
  attribution: [
    "selon|d'après|publiée?s? (?:dans|par)|(?:étude|enquête|rapport|sondage|données|analyse|chercheurs|experts) (?:de|du|des|d')|sources? ?:|(?:menée?|réalisée?)s? par",
  ],
  population: [
    `${CROWD}|consommateurs|adultes|enfants|répondants|sondés|salariés|employés|ménages|foyers|internautes|sites|population|marché|secteur|dans le monde|femmes|hommes|projets`,
  ],
  filler: [
    'il (?:est (?:important|intéressant)|convient) de (?:noter|souligner|mentionner|rappeler)(?: que)?|il est à noter(?: que)?|il va (?:sans dire|de soi)(?: que)?|force est de constater',
    'inutile de (?:dire|préciser)',
    'en fin de compte|au final|à vrai dire|pour être honnête|pour ainsi dire|en quelque sorte|tout simplement|en fait(?=,)|vraiment|littéralement|évidemment|honnêtement|franchement|absolument',
    'bien entendu|bien sûr',
  ],
  // Nothing here ends in "de" or "que", which elide or contract with the next word.
  shorter: {
    "au jour d'aujourd'hui": "aujourd'hui",
    "à l'heure actuelle": 'actuellement',
    'sur une base quotidienne': 'quotidiennement',
  },
  vagueHeading: [
    "aperçu|vue d'ensemble|présentation|introduction|intro|contexte|(?:plus de )?détails|plus|(?:plus d'|autres )?info(?:rmation)?s?(?: (?:complémentaires|supplémentaires|générales))?|divers|autres?",
    'général(?:ités)?',
    'remarques?|notes?|(?:les )?bases|à propos|en savoir plus|lire la suite|sans titre|(?:section|partie) \\d+',
  ],
  summaryLabel: [
    "tl;? ?dr|(?:en )?résumé|en (?:bref|un mot|un coup d'(?:œ|oe)il)|(?:en )?conclusion|synthèse|l'essentiel|(?:ce qu'il faut|(?:points )?à) retenir|(?:les )?points[- ]clés|récapitulatif",
    'pour (?:résumer|conclure)',
    '(?:la )?réponse courte|(?:le )?mot de la fin|(?:notre |le )?verdict',
  ],
  faqLabel: [
    'faqs?|foire aux questions|questions (?:les plus )?(?:fréquentes|courantes|fréquemment posées)|questions(?: et | ?[-/&] ?)réponses|q ?[&/] ?r',
  ],
};
