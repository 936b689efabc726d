import type { PhraseTable } from './table.js';

const AUXILIARY = "(?:is|are|was|were|do|does|did|can|could|should|will|would|may|must|has|have|am)(?:n?'t)?";
const PAGE =
  '(?:section|article|guide|post|page|chapter|tutorial|piece|paragraphs?|overview|walkthrough|explainer|primer|faq|answer|lesson|write-?up|blog|breakdown|rundown|entry|doc(?:ument)?|video|lines)s?';
const DISCUSS =
  '(?:explor|explain|discuss|cover|examin|look|walk|div|delv|dig|unpack|break|outlin|describ|review|go(?:ing|es)? (?:over|through|into)|run(?:ning|s)? (?:you )?through|talk|tak(?:e|es|ing) (?:a|you)|show|tell|shar|answer|address|tackl|lay|compar|clear|demystif|guid|introduc|learn|discover|find out|figur|get(?:ting|s)? (?:into|started|to the bottom)|jump|sort|untangl|spell|summari[sz]|present|detail|consider|investigat|weigh|teach|shed|step|map|set(?:s|ting)? out|tour|crunch|help(?:s|ing)? you (?:understand|decide|figure|make sense))\\w*';
const GLUE = '(?:(?:also|now|first|briefly|quickly|then|just|try to|going to|about to|be|aims? to|to) ){0,3}';
const LEAD = '^(?:(?:well|so|ok(?:ay)?|ah|oh|ooh|wow|hmm|honestly|now|and|but|alright|actually)[,!]? ){0,2}';
const GOOD =
  '(?:great|good|excellent|fantastic|wonderful|fair|interesting|important|smart|brilliant|awesome|valid|common|popular|frequent|classic|tricky|tough|big|thoughtful|insightful|terrific|perfect|lovely|reasonable|sensible|natural|understandable|legitimate|right|clever|sharp|astute|fascinating|timely|age-old|eternal|perennial|million[- ]dollar|favou?rite|top|best|asked|nice|solid|superb|wise|one)';
const CROWD =
  '(?:people|folks|users|customers|readers|clients|patients|parents|travell?ers|shoppers|buyers|owners|homeowners|businesses|companies|teams|organi[sz]ations|developers|engineers|beginners|newcomers|students|cooks|bakers|investors|marketers|families|guests|visitors|us|you)';

export const en: PhraseTable = {
  reviewed: '2026-12-21',
  spaced: true,
  questionMark: '?',

  wordedAsQuestion: [
    `^(?:how(?: (?:much|many|long|often|far|soon|fast))?|why|when|where) ${AUXILIARY} (?!not)\\S+ \\S+`,
    `^(?:what|who|which)(?: \\w+)? (?:do|does|did|can|should|will|would) (?:i|we|you|it|the|my|a|an|this) \\S+`,
    `^how (?:much|many) \\w+ ${AUXILIARY} \\S+`,
    "^(?:what|who|where)(?: is| are|'s) (?!new|next|included|changed|changing|coming|inside|in |left|missing|not )\\S+",
    '^(?:can|should|do|will|could|am) (?:i|we) \\S+|^do you \\S+|^(?:is|are) (?:it|there) \\S+|^does \\S+ (?!not )\\S+',
  ],
  invitation: [
    '^(?:(?:any|more|other|further|still have|have|got|have any|have a|have more) )?(?:questions?|feedback|comments?|ideas?|suggestions?|thoughts|problems?|issues?|trouble)\\W*$',
    '^(?:still |not |already |just )?(?:need|want|ready|looking|interested|found|have (?:a|an|any)|got|like|enjoy(?:ed|ing)?|stuck|confused|curious|new to|tired|having|missing|spotted|sure|convinced|forgot|lost|using|coming from|prefer|sounds?|know)\\b',
    "^(?:(?:do|did|would|have|are|were)(?:n't)? you (?:know|like|want|need|enjoy|love|ever|ready|looking|interested|tired|still stuck|find this|prefer)|was this|is this (?:page )?(?:helpful|useful)|can't find|didn't find|don't (?:see|have|want))",
    "^(?:so,? )?(?:what(?:'s| is)? (?:next|now)|now what|where (?:to )?next|what (?:do you think|are you waiting for))\\W*$",
  ],
  asksForNumber: [
    'how (?:much|many|long|often|soon|far|big|large|fast|quickly|old|early|late|hot)|what time|^when (?:is|are|do|does|will|can)',
    "^what(?:'s| is| are| does| do| will)? .{0,40}(?:cost|price|fees?|limits?|rate|maximum|minimum|temperature|deadline|hours|dose|size)",
  ],
  asksForVerdict: [`^${AUXILIARY}(?! .* or )`],
  asksForExplanation: [
    "why|^who|^what(?:'s| is| are| was| were| makes| causes| problems?| challenges?)|mean|matter|benefits?|how come|what for|how (?:common|popular|important|hard|difficult)",
  ],
  asksAboutPast: [
    'why|did|was|were|been|ever|still|any ?more|histor\\w+|origin\\w*|background|story|founded|founders?|invented|began|come from|came|changed?|changes|happened|how old|since when|new|behind|who (?:\\w+ed|made|built|wrote|is|are|owns|runs)',
  ],
  asksAboutPage: [
    `(?:this|the) ${PAGE}|(?:this|the) (?:course|book|series|workshop|webinar|class|session|tour|call|report|training)`,
    '(?:will|do|can) (?:i|we|you) (?:learn|build|cover|find)|what happens|expect',
  ],

  verdict: [
    '^(?:yes|no|yep|nope|yeah|absolutely|definitely|certainly|sure|of course|never|always|usually|sometimes|probably|maybe|mostly|rarely|correct)(?:[,.!:;]| [-–—]| not\\b|$)',
    '^(?:not (?:yet|really|quite|at all|currently|necessarily|directly|today|always|usually)|almost (?:never|always)|yes and no|why (?:ever )?not(?=\\?))',
    '^(?:in short|in a word|tl;?dr|(?:the )?(?:short|quick|simple) answer(?::| is (?!that it depends|it depends|complicated|not))) ?\\S',
    '[,:;–—] (?:(?:and|but|so) )?(?:the answer is )?(?:yes|no)(?:[,.!:;]|$)|the answer is (?:yes|no)\\b(?! (?:simple|easy))',
  ],
  quantity: [
    'free|nothing|none|zero|unlimited|no (?:limit|charge|cost|fee|cap)|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve|fifteen|twenty|thirty|forty|fifty|sixty|ninety|hundred|thousand|dozen|half|once|twice',
    '(?:a|an|one|few|several|same|next|per|every|each) (?:business |working )?(?:second|minute|hour|day|week|month|year)s?|seconds|minutes|instant(?:ly)?|immediate(?:ly)?|daily|weekly|monthly|yearly|annually|overnight|forever|indefinitely|as (?:long|many|much|soon|often) as|any ?time|whenever|until',
  ],
  praise: [
    `${LEAD}(?:(?:that|this|it)(?:'s| is) |what |such )?(?:(?:actually|really|truly|such|always|indeed|quite|definitely) )*(?:an? |the |another )?(?:\\w+ ){0,2}${GOOD} (?:question|point|query|thing to (?:ask|wonder|check|be asking))(?= ?(?:[,.!:;–—-]|$|at |and |that |to |we |indeed|because|from |about |among |for |with ))`,
    `${LEAD}(?:what a question|well (?:spotted|asked|noticed)|good (?:one|catch|call|thinking|eye|of you|on you|for you)\\b(?=[,.!]| to| for)|(?:(?:i|we) )?(?:just |really |absolutely )?(?:love|like|appreciate|adore|welcome) (?:this|that|the|your|getting|when|it when|hearing) .{0,25}(?:question|ask\\w*|one|curio\\w+|thinking))`,
    "(?:glad|happy|pleased|delighted|thrilled|funny|good|love|great|hoping)(?: that)? (?:you|someone|somebody)(?:'re|'ve|'d| are| would| have)? (?:ask\\w*|should ask|brought|rais\\w+|mention\\w*|wonder\\w*|thought|thinking|check\\w*)",
    '(?:thanks|thank you|kudos|props|well done|full marks|hats off|bravo|credit)\\b.{0,20} for (?:asking|raising|bringing|thinking|checking|reaching|writing|(?:the|your|this|such an?) (?:\\w+ )?(?:question|interest))',
    "(?:we|i)(?:'re|'m|'ve| are| am| have)? (?:\\w+ )?(?:get|hear|got|gotten|field|receive|see) (?:asked|(?:this|that|it)(?: one| question)? (?:a lot|all the time|often|constantly|every|almost|from|more|daily|quite))",
    "(?:we|i)(?:'re|'m| are| am) (?:often|frequently|always|constantly|regularly) asked|(?:this|that)(?: one| question)? (?:comes|pops|crops) up(?! (?:when|if|because|after))",
    "(?:this|that|it)(?:'s| is| has to be| must be| might be| may be| ranks) (?:\\w+ )?(?:one of|among|the|a) .{0,40}questions?(?! (?:of|mark|type|field|bank))|^one of (?:the|our) .{0,40}questions",
    "you(?:'re| are)(?: \\w+)? (?:not (?:alone|the (?:only|first))|in good company|(?:right|smart|wise) to (?:ask|wonder|check|be|question|think)|asking (?:exactly )?the right)",
    "you(?:'ve| have)? (?:hit|put your finger|touched|asked|raised?|come to the right)\\b.{0,30}(?:question|point|topic|nail|something|place)",
    `^(?:many|lots of|a lot of|plenty of|so many|most|countless) (?:of )?(?:our |new )?${CROWD} (?:\\w+ )?(?:ask|wonder|want to know|have asked|are curious|are unsure)`,
    `^${CROWD} (?:often|always|frequently|regularly|keep) (?:ask|wonder)\\w*|^you(?:'re| are| may| might)(?: be| probably| well)* wonder\\w*|^(?:ah|oh),? (?:yes, )?the .{0,40}question`,
    `(?:such an?|what an?) (?:\\w+ ){0,2}question|your (?:${GOOD} question|question (?:is|gets (?:right )?(?:to|at)|touches|raises|hits|made|makes))|(?:question|asking) (?:shows|tells us|deserves)|(?:smart|wise|clever|sensible|thoughtful|kind) of you`,
  ],
  announcement: [
    `(?:^|, )(?:in|throughout|over|through|across) (?:the rest of )?(?:this|the (?:following|next|coming)(?: few| \\w+)?|today's|our) (?:\\w+ )?${PAGE}(?: below)?,? (?:we|i|you)\\b`,
    `^(?:this|the (?:following|next|coming|rest of this|remainder of this)(?: few| two| three)?|today's) (?:\\w+ )?${PAGE} (?:will |is |are )?${GLUE}(?:${DISCUSS}|(?:is|are) (?:all )?about|devoted|dedicated|here to|gives? (?:you )?an? (?:overview|tour|rundown))`,
    `^the (?:\\w+ )?${PAGE} (?:below|that follows?|ahead) (?:will )?${GLUE}${DISCUSS}`,
    `${LEAD}(?:(?:first|next|today|to (?:start|begin)),? )?(?:let's|let us|let me|allow (?:me|us) to|time to|it's time to) ${GLUE}(?:${DISCUSS}|see|start|begin|get|have a|do the|work|think|back up|rewind|make sense|go)`,
    `^(?:below|here|today|next|ahead|up next|in what follows|coming up|further down),? (?:we|i|you)(?:'ll|'re|'ve|'m| will| are| have| am)? ${GLUE}(?:${DISCUSS}|find|see|put together|compiled|gathered|rounded|list)`,
    `^(?:we|i)(?:'re|'m| are| am) (?:going|about|here) to ${DISCUSS}`,
    `^(?:we|i)(?:'ll| will| shall) ${GLUE}(?:explore|discuss|examine|delve|dive|dig|unpack|demystify|(?:take a (?:\\w+ )?)?look at|break (?:it|this|that|things|down)|go (?:over|through)|(?:walk|take|guide|run|talk) (?:you )?through|(?:explain|cover|show you|outline|lay out) .{0,60}(?:below|here|everything|step by step|in this|in turn))`,
    '^(?:read on|keep (?:on )?(?:reading|scrolling)|continue reading|scroll down(?= ?[,.!]| (?:to|and) (?:find out|learn|read|discover)| for (?:more|the (?:answer|details|full)))|stick around|(?:stick|stay) with (?:us|me)|buckle up|strap in|join (?:us|me) as|follow along|get ready to|grab a (?:\\w+ )?(?:coffee|cup|cuppa|tea|drink|snack|seat|chair)|sit back|settle in|without further ado)',
    "(?:read on|keep reading) (?:to|for|and|as)|you(?:'re| are) about to (?:learn|find|discover|see)|^you(?:'ll| will) (?:soon )?(?:learn|discover|find out)",
    "^here(?:'s| is| are) (?:everything|all (?:that )?you|what you (?:need|should|ought)(?: to)? know|the (?:lowdown|scoop|deal|thing|full story)|an? (?:\\w+ )?(?:overview|rundown|look|guide|breakdown))(?![^:]*: \\S)",
    `^by the (?:end of this|time you(?:'ve)? finish)|^what follows (?:is|will)|^(?:the )?(?:purpose|goal|aim) of this ${PAGE}|^(?:we|i)(?:'ve| have) (?:put together|compiled|gathered|written|prepared) (?:this|an?|everything) .{0,40}(?:guide|overview|rundown|breakdown|summary|below|need to know|to help)`,
  ],
  deferral: [
    `${LEAD}(?:but )?before (?:we|i)(?: can| even| actually)* (?:answer|get (?:in)?to|get started|get there|begin|start|dive|dig|jump|go (?:any )?further|look|talk|discuss|explain|address|tackle|delve|cover|explore|say|reveal|give you|tell you)`,
    `${LEAD}before (?:answering|diving|delving|getting (?:in)?to|jumping in|addressing|tackling|discussing|explaining|going (?:any )?further|talking|looking at|we proceed|anything else, (?:it|let|we))`,
    `${LEAD}(?:in order )?to (?:\\w+ly )?(?:answer|understand|appreciate|explain|make sense of|grasp)\\b.{0,70}(?:first|(?:need to|have to|must|helps to|important to|necessary to) (?:understand|know|look|start|go back|consider|talk|define|take)|let's|worth)`,
    `${LEAD}(?:answering|understanding) (?:this|that)\\b.{0,30}(?:requires|means|takes)|^first(?: things first| of all| off)?(?:, though)?[,:] (?:a (?:\\w+ )?(?:word|bit|little|note|detour|story|disclaimer)|some (?:background|context|history)|(?:we|it)\\b.{0,25}(?:understand|define|talk|look|cover))`,
    "(?:we|i)(?:'ll| will| shall)(?: \\w+)? (?:get|come|circle|return|turn)(?: back| around)? to (?:that|this|it|the \\w+|.{1,30} (?:in a \\w+|later|shortly|soon|below))",
    "(?:we|i)(?:'ll| will| shall)? (?:answer|cover|explain|address|discuss|reveal|tackle|save|leave)\\b.{0,40}(?:later (?:on|in)|further (?:down|on)|at the end of this|for (?:later|last)|in (?:a (?:moment|minute|bit|second|later|future)|the next (?:section|post)|due course))|(?:answer|cover|explain|address|discuss) (?:that|this|it) (?:later|shortly|below|soon)",
    'more on (?:that|this)(?: \\w+)? (?:later|below|shortly|soon|in a)|^(?:hold (?:that thought|on(?! to)|your horses|tight)|bear with|hang (?:on(?! to)|tight)|not so fast|all in good time|patience[,.!]|stay tuned|but first)',
    `${LEAD}(?:(?:it|that|this|the answer)(?: really| all| very much)? (?:depends|varies)(?: on (?:a (?:lot|number|variety|range|few|host)(?: of)?|many|several|various|lots of|so many|numerous)(?: different)?(?: (?:factors|things|variables|considerations))?| on (?:who|whom) you ask)?|(?:it|that)(?:'s| is) (?:a (?:bit|little) )?(?:complicated|complex|a long story|not (?:that|so) simple))(?:, \\w+)?\\W*$`,
    "there(?:'s| is)(?: really)?(?: no|n't an?|n't one| not an?) (?:\\w+ )?(?:simple|easy|short|single|quick|straight\\w*|one-size-fits-all|right|definitive|clear\\S*|universal)(?: or \\w+)? answer(?![^.]*(?:but|:|;) )",
    "(?:the|an?) (?:\\w+ )?answer (?:to (?:this|that)(?: question)? )?(?:is(?:n't| not) (?:as |so |that |always )?(?:simple|straightforward|obvious|easy|clear)|is (?:a (?:bit|little) |more )?(?:complicated|complex|nuanced)|(?:may|might|will) surprise|(?:will|has to|can|must) (?:wait|become|make|come)|comes (?:later|at the end|further)|is (?:coming|further|at the (?:end|bottom))|requires (?:some|a (?:bit|little)))",
    "^(?:it|that)(?:'s| is) (?:hard|difficult|impossible|tough|too (?:early|soon)) to (?:say|answer|tell|give)(?![^.]*(?:but|:|;) )|^there(?:'s| is) (?:a lot|much) to (?:unpack|consider|cover|say)",
    "it(?:'s| is)? (?:helps|worth|important|useful|helpful|necessary|essential) (?:to )?(?:first )?(?:tak\\w+ a step back|step\\w* back|understand\\w* (?:a (?:bit|little)|some|the basics))|^(?:a (?:bit of|little)|some) (?:background|context|history)",
  ],
  scene: [
    "^in (?:today's|this|our|the modern|the current|an? (?:\\w+ly|ever|world|age|era|time)|the (?:ever|fast|digital|age|era|world|realm))\\S*(?<!this)(?<!our) ?(?:[\\w-]+,? ){0,4}?(?:world|age|era|landscape|economy|climate|society|marketplace|market|where|when|of)\\b(?=.{0,90}(?:more|important|essential|crucial|critical|key|vital|every|many|hard|challeng|matter|must|need|expect|no longer|never|can be|can feel|king|luxury|necessity|everything))",
    "^in (?:today's|this day and age|an increasingly|the ever-|an ever-|our (?:modern|increasingly|fast|busy|always|hyper))|^we (?:all )?live in an?",
    "^(?:picture (?:this|the scene|yourself|it)|imagine (?:this|a world|waking|for a)|once upon a time|let's face it|let's be honest|it's no secret|it is no secret|as (?:we|you) (?:all|probably|may) know|it goes without saying|they say|as the (?:old )?saying goes|there's no denying|life (?:is|can|has|gets|happens|doesn't))",
    '^\\w+ing\\b[^,;:]{0,70} can (?:often |sometimes )?(?:feel|seem|be) (?:\\w+ ){0,2}(?:daunting|overwhelming|intimidating|bewildering|stressful|a (?:minefield|maze|nightmare|headache))(?![^.]*(?:but|so|:|;) )',
    "^(?:we've all|we have all|we all (?:know|want|love|hate|have)|everyone (?:knows|loves|wants|hates|has been)|everybody (?:knows|loves|wants)|nobody (?:likes|wants|enjoys)|no one (?:likes|wants|enjoys)|there(?:'s| is) nothing (?:quite )?(?:like|worse|better|more)|nothing (?:beats|is (?:worse|more)|says|ruins|spoils)|few (?:things|\\w+s) (?:in life )?(?:are|feel|beat|matter|cause|can))",
    '(?:has|have) never been (?:more|so|as|easier|harder)|more (?:important|crucial|critical|relevant|popular|complex|connected) than ever|(?:is|are) (?:the )?(?:lifeblood|backbone|cornerstone|heart and soul) of (?:any|every|modern)|taken the .{0,20}by storm',
  ],
  sceneHints: {
    crowd: [
      `(?:many|most|millions of|lots of|a lot of|countless|plenty of|more and more|all|modern|busy) (?:of )?(?:\\w+ )?${CROWD}`,
      'everyone|everybody|anyone who|(?:every|any) (?:\\w+ )?(?:business|company|team|organi[sz]ation|home\\w*|family|travell?er|developer|parent|cook|kitchen|trip|journey)|(?:around|across|all over) the (?:world|globe)|of all (?:sizes|ages|kinds)|(?:modern|everyday|daily|our) li(?:fe|ves)',
    ],
    feeling: [
      'wonderful|delight\\w*|passion\\w*|romance|charm\\w*|treasur\\w+|cherish\\w*|fascinat\\w+|baffl\\w+|juggl\\w+|chaos|hectic|scary|fears?|tedious|no fun|sinking feeling|heartbreak\\w*|special (?:place|about)|something (?:\\w+ )?about|an art|rite of passage|(?:love|hate)s? (?:an?|to)',
      'daunting|overwhelm\\w*|confusing|stressful|intimidating|frustrat\\w+|challenging|a challenge|tricky|exciting|thrill\\w*|nerve-\\w+|headaches?|minefield|maze|struggl\\w+|dread\\w*|anxi\\w+|worr(?:y|ies)|joys?|pleasures?|magic\\w*|adventure|hassle|nightmare|beloved|comfort\\w*|bewilder\\w+|chore|dream\\w*|myster\\w+|can (?:feel|seem)|no (?:easy|small) (?:task|feat)|(?:never|not always|rarely) (?:easy|fun)|hot topic|top of mind',
    ],
    importance: [
      '(?:an?|the most) (?:\\w+ )?(?:important|essential|crucial|critical|vital|key|integral|big|huge|major|fundamental|central|significant) (?:part|role|aspect|decision|step|topic|consideration|concern|component|element|milestone|factor|issue|priority|deal|investment)',
      "(?:is|are|become|becoming|remains?) (?:\\w+ )?(?:important|essential|crucial|vital|paramount|everything|king|a (?:top )?priority|a necessity)(?! (?:that|to))|one of (?:the|life's) (?:most|biggest|great\\w*|best|pillars|keys|foundations)|at the (?:heart|core|cent(?:er|re)) of|makes? (?:or break|all the difference)|matters?(?= more| to|[.,])|cornerstones?|backbone|lifeblood|when it comes to",
    ],
    era: [
      '(?:is|are) (?:chang|transform|reshap|evolv|boom)\\w+|(?:has|have) (?:changed (?:how|a lot|everything|\\w+ly)|soared|surged)|(?:growing|rising) (?:concern|trend|popularity)|moves? (?:fast|quickly)|ubiquitous|buzzword|competitive (?:world|market)|unprecedented|more and more|having a moment',
      "these days|nowadays|today's|in recent (?:years|decades)|increasingly|than ever|fast-paced|ever-\\w+|(?:constantly|rapidly|always) (?:evolving|changing|growing)|digital (?:age|era|world)|modern (?:world|\\w+s)|(?:has|have) (?:become|transformed|revolutioni[sz]ed|changed the way|exploded|reshaped|come a long way)|on the rise|here to stay|everywhere|landscape|the world of|^modern",
    ],
    variety: [
      '(?:so many|many|countless|numerous|endless|a (?:lot|number|variety|host|wide range) of|lots of|no shortage of) (?:different )?(?:options|factors|choices|things|opinions|considerations|variables|myths|misconceptions)|all shapes and sizes|(?:every|each) \\w+ is (?:different|unique)|no two',
    ],
    maxim: [
      '(?:(?:fact|part|way|pace) of|in|our|modern) li(?:fe|ves)|is an? \\w+, not an?|leap of faith|part of the (?:family|job|fun)|(?:accidents|mistakes|spills|things) happen|plans change|^the world|(?:our|modern) society|humans|humanity|the soul|universal|timeless|^every \\w+ (?:has (?:\\w+ed|been|felt|seen)|knows|dreads|faces)|(?:any|every) (?:good|great|successful|healthy)|(?:flooded|awash|spoil[te]d?) (?:with|for)|(?:is|are) (?:so much |far )?more than (?:just|an?)|^(?:few \\w+|nothing|no one|nobody) (?:\\w+ )?(?:enjoys?|loves?|plans|expects|compares?|rivals?|match(?:es)?|inspires?|kills|sparks?|quite)|^as \\w+ (?:grow|scale|age|evolve)s?|(?:precious|valuable) (?:asset|resource|commodity)|foundation of|no (?:secret|shortage|surprise)|a lot of (?:hats|ground)|the best of us|(?:has|have) been (?:said|written)|currency|its own language',
    ],
    habit: ['often|tends? to|sooner or later|at some point|inevitabl[ey]|(?:has|have) (?:always|long)'],
  },
  history: [
    '^(?:way )?back (?:when|then|in (?:\\S+ ){0,2}(?:\\S*\\d\\ds?|days?|century|\\w+ties|times|era|years|ages))|^(?:(?:historically|traditionally)(?! and| (?:\\w+ ){0,2}(?:is|are) )|(?:legend|tradition) (?:has it|says|holds)|the story goes|originally|in the (?:past|beginning|old days|early (?:days|years))|once,|long (?:ago|before)|there was a time|it all (?:began|started)|not (?:so|too|that) long ago|in (?:ancient|medieval|victorian|roman))',
    '^(?:for|over the (?:past|last)|over the|throughout) (?:many |several |hundreds of |thousands of |much of |most of )?(?:years|decades|centuries|generations|millennia|history|a long time)|^since (?:the dawn|ancient|antiquity|time|its (?:founding|inception|earliest)|the (?:early|earliest|first) )',
    '^(?:\\w+ ){0,3}(?<!(?:ed|was|were) (?:\\w+ ){0,3})(?:years|decades?|century|centuries) ago|^when (?:we|i|our \\w+|the \\w+|\\w+) (?:was |were )?(?:first \\w+|(?:started|launched|began|founded|opened|set out))',
    '^(?:the|our) (?:history|story|origins?|roots|journey|idea|concept|tradition|practice)\\b.{0,60}(?:beg[ai]ns?|start(?:s|ed)|(?:go(?:es)?|dates?|stretch\\w*|reach\\w*|traced?) back|was|emerged)|(?:dates?|dating|traces? (?:\\w+ ){0,2}|goes|go) ?back (?:to (?:the|ancient|\\d{4})|\\w+ (?:years|centuries)|centuries|thousands)|(?:has|have) a (?:long|rich)(?: and \\w+)? history|(?:has|have) been around (?:for|since)',
    '^(?:founded|established|invented|born|built(?= in 1\\d{3})|first \\w+ed) (?:in|by)|(?:was|were) (?:first \\w+|originally \\w+|invented|founded|born|coined)|(?:began|started)(?: life| out)? (?:as|in (?:\\d{4}|an? |the ))|originated|first (?:appeared|emerged|arrived|opened)',
    '^in (?:the )?(?:early |late |mid-?)?(?:1\\d{3}s?|20\\d0s|\\w+ century)|^in 20\\d\\d,? .{0,60}(?:found(?:ed|ers?)|began|started|first|set out|opened|had an idea)|^the (?:first|earliest|original) (?:\\S+ ){1,4}(?:was|were|appeared|shipped|had|came)',
  ],
  consequence: [
    ', (?:so|which means)|(?:but|and|;) .{0,30}(?:now|today|currently|no longer|ever since|still (?:do|does))|, (?:\\S+ ){1,4}(?:is|are) (?:an?|the) ',
  ],
  cues: {
    asksHow: ['^how (?:do|can|should|to)'],
    asksWhich: [
      "^which|^what(?: \\w+){0,2} (?:should|can|do) (?:i|we)|^what(?:'s| is) (?:the (?:best|right|\\w+est)|a good)",
    ],
    direct: [
      '(?:^|, (?:so |and |then )?)(?:just |simply |please |always |never )?(?:use|open|go to|click|tap|press|select|choose|pick|set|add|run|turn|call|email|contact|send|ask(?! yourself)|check|try|put|keep|store|wash|book|bring|enter|install|enable|apply|aim|avoid|remove|visit|pay|buy|soak|mix|log|sign|take|give|leave|make sure|start with)(?! (?:is|are|has|can|of|\\w+s (?:is|are|have)))',
      'you (?:can|cannot|should|get|pay|only|just)|(?:is|are) (?:not )?(?:included|available|allowed|supported|covered|required|free|fine|safe|welcome)|recommend\\w*|works? best|best (?:bet|way|choice)|(?:by|via) (?:\\w+ing|email|phone|post)|no need|without|\\w+-free|(?:ease|reduce|relieve|prevent|solve)s?|because|unless|instead|as long as|, (?:but|so)|(?<!first.{0,9})[:;] \\S+',
    ],
    describes: ['(?:is|are|be|feels?|seems?)(?! \\w+ed\\b)'],
    asking: [
      '(?<!(?:security|any|each|every|exam|quiz|survey|first|last|next|per) )(?:question|query(?=[,.!]))|(?<!(?:if|when|once|unless) \\w+ |just |simply )(?:ask|asks|asked|asking|wonder\\w*|rais(?:e|ed|ing)|br(?:ing|ought)\\w*)(?: (?:us|me|about))?(?: (?:this|that|it)(?: one| up| very thing)?)?(?=[,.!]| (?:is|shows|all the|a lot|every|more|often|before|than))|curiosity|this one',
    ],
    approval: [
      `${GOOD}(?<!one|top|right|best)|love\\w*|glad|thanks?|appreciat\\w+|applaud|admire|delight\\w*|impress\\w+|worth|deserv\\w+|credit|a lot|all the time|everyone|plenty|inbox|hears?|heard|more than (?:any|you)|(?:first|only) (?:person|one)|exactly the|says|blame|hoping|often|right to|marks|points for|tire of|enjoy\\w*|pleas(?:ed|ure)`,
    ],
    telling: [
      '(?:explor|explain|discuss|examin|delv|unpack|outlin|describ|demystif|untangl|summari[sz]|tackl|reveal|learn|discover)\\w*|(?:walk|tak|talk|guid|show|tell)\\w* you|(?:look|div|dig|go|get|run|walk)\\w* (?:at|into|through|over)|(?:br(?:eak|oke)|la(?:y|id)|spell|set|round)\\w* (?:\\w+ ){0,3}(?:down|out|up)|covers?|shar(?:e|ing)|find out|tour|rundown|overview|closer look|deep dive|need to know|tips|ins and outs|answer\\w*',
    ],
    ahead: [
      "(?<!^(?:look|see) .{0,40})below(?! (?:the|an?|your|that|zero|\\d+))|(?:this|following|next few|coming) (?:\\w+ )?(?:section|article|guide|post|chapter|tutorial|paragraph|piece|explainer|walkthrough)s?|(?:that|what) follows?|let's(?! encrypt)|let me|(?:we|i)(?:'re|'m| are| am) about to|^(?:here|next|now|today|together),? (?:we|i)|read(?:ing)? on|(?:i'll|i will)|coming up",
    ],
    groundwork: [
      "(?:some|little|bit of|more|the) (?:background|context)(?= ?[,.]| first| is| before| on)|basics|fundamentals|groundwork|terminology|(?:few|some) (?:terms|definitions|things straight)|detour|digression|housekeeping|theory|backstory|(?:a|quick|short|little) (?:word|story|history|refresher|primer)|big(?:ger)? picture|step back|(?:the|that|this|our) (?:full |real |short )?(?:answer|verdict|question)|^that (?:will|can|has to)|(?:get|come|return)\\w*(?: back)? to (?:that|this)(?=[,.]| in| later| after)|all will|let's|we(?: \\w+)? (?:need|have|must|should|ought)(?: to)? (?:talk|understand|define|discuss|explain)|dear reader",
    ],
    later: [
      'first(?! \\w+[.,]$)|(?:before|until) (?:we|i|that|this|any\\w+|the answer)|later|aside|park|shelve|wait|for now|in a (?:moment|minute|bit|second)|shortly|eventually|at the end|further down|due course|revealed|in order(?! to)|suspense|not yet|hold off|ahead of ourselves|slow down',
    ],
    past: [
      '(?<!\\b(?:is|are|be|been|get|gets) (?:\\w+ )?|\\b(?:an?|the|our|your) |^(?:(?:in|at|on|from) an?|the one) .{0,60})(?:\\w{2,}[^e\\W]ed|was|were|had|began|meant|took|came|made|built|grew|wrote|sold|wore|ran|kept|brought|ate|drank|paid|went|knew|thought|did|used to)',
    ],
    longAgo: [
      '(?:in|since|until|by|around) (?:the )?(?:early |late |mid-?)?(?:1[0-9]\\d\\d|(?:1\\d|20)?\\d0s)|\\d+ (?:bc|ad)|centur(?:y|ies)|decades?|generations|ancient|medieval|middle ages|victorians?|romans|greeks|egyptians|ancestors|grand(?:mother|father|parent)s?|legend|(?:long|(?:hundred|thousand|many|\\w+ty) years) ago|(?:early|earliest|old) (?:days|years|versions?|releases?)|^early \\w+|at (?:first|one time)|originally|initially|once upon|\\w+ once (?:\\w+ed|was|were|had|meant)|(?<!(?:is|are|be|been) (?:\\w+ )?)used to|founders?|^before (?:the )?\\w+(?: \\w+ed| came along)?,|in those days|back then|first (?:version|release|prototype)s?|the war',
    ],
  },

  backReference: [
    "as (?:(?:we|i|you)(?:'ve| have)? |was |has been |already |briefly )*(?:mentioned|noted|discussed|described|explained|stated|said|seen|saw|shown|outlined|covered|learn(?:ed|t)|pointed out|established|indicated) (?:above|earlier|before|previously|in the (?:previous|last|preceding) (?:section|chapter|paragraph))",
    'as (?:(?:we|i) )?(?:previously|already|earlier|just) (?:mentioned|noted|discussed|described|explained|stated|said|saw)|^as (?:mentioned|discussed|noted|stated)(?=,)',
    '^(?:as above|same as above|see above|ditto|building on (?:the above|that)|continuing from (?:above|the (?:previous|last) section)|with (?:that|all that) (?:said|in mind|out of the way)|that (?:being )?said|having said that)',
    'the (?:aforementioned|above-mentioned)|^(?:(?:in|from|with|like|unlike|using|given|for|all of) )?the (?:above(?!-)|(?:example|code|steps?|snippet|table|command|configuration) above)',
  ],
  barePronoun: [
    '^(?:this|that|these|those) (?:is|are|was|were|means?|makes?|allows?|lets?|can|will|would|may|has|have|does|do|gives?|helps?|works?|happens|ensures?|causes?|also|should)',
    "^(?:it|they)(?:'s|'re)? (?!(?:is |was |can be |may be |would be )?(?:also |often |not |very |now |usually )?(?:\\w+ (?:to|that|if|when)\\b|worth|time|depends|takes|seems|turns out|a good))\\w+",
  ],
  vagueAttribution: [
    '(?:studies|surveys|statistics|research|science|(?:a|one) (?:recent |new )?(?:study|survey|poll)|recent (?:data|reports|evidence)) (?:(?:has|have|also|consistently|repeatedly|clearly|now|all|long) ){0,2}(?:shows?|showed|shown|suggests?|suggested|indicates?|proves?|proven|proved|finds?|found|confirms?|confirmed|reveals?|revealed|demonstrates?|demonstrated|says?|agrees?|tells us)',
    '(?:experts|scientists|researchers|analysts|doctors|economists|psychologists|nutritionists|specialists) (?:(?:have|all|now|generally|widely|often|also) ){0,2}(?:agree|say|believe|recommend|suggest|warn|predict|estimate|claim|advise|found|shown)',
    "according to (?:(?:some|many|most|several|recent|industry|leading|a recent|a|one|the latest) )*(?:experts|studies|study|research|researchers|scientists|analysts|surveys?|statistics)(?=[,.]|$)|(?:scientifically|clinically) proven|it(?:'s| is| has been) (?:widely (?:believed|reported)|proven that)",
  ],
  attribution: [
    'according to|published (?:in|by)|(?:study|survey|report|research|data|paper|analysis|researchers|scientists|experts) (?:by|from|at)|sources?:|reported by|conducted by',
  ],
  population: [
    `${CROWD.replace('|us|you', '')}|consumers|adults|children|americans|respondents|workers|employees|households|websites|sites|searches|shoppers|population|market|industry|worldwide|globally|startups|women|men|projects|contributors|maintainers|breaches|purchases`,
  ],
  filler: [
    "it(?:'s| is) (?:important|worth|interesting) (?:to note|noting|to mention|mentioning|to remember|pointing out)(?: that)?|it should be noted(?: that)?|it goes without saying(?: that)?|needless to say",
    'at the end of the day|as a matter of fact|for all intents and purposes|the fact of the matter is|all things considered|last but not least|first and foremost|when it comes to|in this day and age|believe it or not|to be honest|as you (?:may|probably) know|each and every',
    'basically|essentially|actually|really|literally|obviously|honestly|totally|absolutely|definitely|simply put|of course',
  ],
  shorter: {
    'in order to': 'to',
    'due to the fact that': 'because',
    'owing to the fact that': 'because',
    'in spite of the fact that': 'although',
    'at this point in time': 'now',
    'on a daily basis': 'daily',
  },
  vagueHeading: [
    'overview|introduction|intro|background|details|more details|more|more info(?:rmation)?|(?:additional|further|other|general) (?:info(?:rmation)?|notes|details)|misc(?:ellaneous)?|others?|general|notes?|basics|the basics|about|info(?:rmation)?|stuff|things|learn more|read more|untitled|(?:section|part) \\d+',
  ],
  summaryLabel: [
    'tl;? ?dr|(?:in |executive |quick )?summary|in (?:short|brief|a nutshell|conclusion)|(?:key |main |the )?take-?aways?|key (?:points|facts|findings)|(?:the )?bottom line|at a glance|(?:the )?(?:short|quick) (?:answer|version)|conclusions?|recap|wrap(?:ping)?[- ]up|(?:final|closing) (?:thoughts|words)|to sum(?:mari[sz]e| up)|(?:the |our )?verdict',
  ],
  faqLabel: ['faqs?|frequently asked|common questions|questions (?:and|&) answers|q ?& ?a'],
};
