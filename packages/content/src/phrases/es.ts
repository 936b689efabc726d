import type { PhraseTable } from './table.js';

// Leaves out "página", which as often means a screen of the product.
const PAGE =
  '(?:sección(?:es)?|(?:artículo|guía|post|entrada|capítulo|tutorial|párrafo|apartado|línea|publicación|lección|vídeo)s?)';
const EXPLAIN =
  '(?:explic|explor|analiz|repas|abord|detall|desglos|examin|cont|cuent|mostr|muestr|enseñ|compar|describ|descubr|present|aclar|desvel|profundiz)\\w*';
const DISCUSS = `(?:${EXPLAIN}|ver(?:emos|ás|á|lo)?|vemos|aprend\\w+|habl\\w+|revis\\w+|trat\\w+|respond\\w+|gui\\w+|conocer\\w*)`;
const GLUE = '(?:(?:te|le|les|os|lo|se|vamos a|voy a|vas a|va a|queremos) ){0,3}';
const LEAD = '^(?:(?:bueno|pues|ah|oh|vaya|bien|y|pero|la verdad|sinceramente)[,!]? ¡?){0,2}';
const GOOD =
  '(?:buena|buenísima|excelente|gran|magnífica|estupenda|interesante|importante|pertinente|acertada|válida|legítima|lógica|frecuente|común|habitual|recurrente|clásica|difícil|eterna|inteligente)';
const CROWD =
  '(?:personas|gente|usuarios|clientes|lectores|pacientes|padres|viajeros|compradores|propietarios|empresas|negocios|equipos|desarrolladores|principiantes|estudiantes|inversores|familias|visitantes)';
// A colon, a figure or a "but" further on usually brings the answer after all.
const NO_ANSWER = '(?!.*(?:[:;] \\S|\\d|\\b(?:pero|aunque|sin embargo|en general)\\b))';
// Without its accent the imperfect in -ía looks like "guía" or "envía", so those verbs are listed.
const PAST =
  '(?:eran?|fue|fueron|\\w{2,}(?<!ac|gr)aban?|\\w+ábamos|(?:hab|ten|sol|hac|pod|deb|exist|serv|viv|requer)ían?)';

export const es: PhraseTable = {
  reviewed: '2026-12-21',
  spaced: true,
  questionMark: '?',

  // "Cómo instalar X" and "Cómo funciona" are ordinary titles.
  wordedAsQuestion: [
    '^(?:cómo|dónde|cuándo|qué|por qué) (?:puedo|debo|hago) \\S+|^(?:qué|cuál(?:es)?|quién) (?:es|son) (?!nuevo|lo nuevo)\\S+|^cuánto (?:cuestan?|tardan?|duran?) \\S+|^(?:puedo|debo) \\S+',
  ],
  invitation: [
    '^(?:(?:aún|todavía) )?(?:(?:tienes|tiene|tenéis|te quedan?|le quedan?) )?(?:(?:alguna|algún|más|otras?) ){0,2}(?:preguntas?|dudas?|sugerencias?|comentarios?|ideas?|problemas?)\\W*$',
    '^(?:(?:estás|está usted|estáis) )?(?:list[oa]s?|preparad[oa]s?)(?= (?:para|a) |\\W*$)|^(?:interesad[oa]|cansad[oa]|hart[oa]|(?:eres )?nuev[oa] (?:en|aquí|por))',
    '^(?:(?:aún|todavía|ya) )?(?:no )?(?:quieres|queréis|quiere (?!decir)\\w+r|deseas?|buscas|necesitas|necesita ayuda|prefieres|sabías?|encuentras|encontraste|has encontrado|olvidaste|has olvidado|tienes (?:una )?cuenta)',
    '^(?:te|le|os) (?:gustan?|gustó|gustaría|interesa|animas|apetece|(?:ha |han )?(?:gustado|servido|ayudado)|(?:ha resultado|resultó|ha sido|fue) útil)',
    '^(?:y ahora(?: qué)?|ahora qué|qué sigue|qué opinas?|a qué esperas?|qué esperas|empezamos|hablamos)\\W*$',
  ],
  asksForNumber: [
    'cuánt[oa]s?|a qué (?:hora|temperatura)|con qué frecuencia|^cuándo',
    '^(?:cuál(?:es)?|qué) .{0,40}(?:precios?|costes?|costos?|tarifas?|comisi\\w+|plazos?|límites?|temperatura|horarios?|dosis|talla|tamaño)',
  ],
  // Spanish marks a yes-or-no question only by the lack of a question word.
  asksForVerdict: ['^(?!(?:\\w+ )?(?:qué|cómo|cuándo|cuánt[oa]s?|cuál(?:es)?|a?dónde|quién(?:es)?)\\b)(?!.* o )\\w+'],
  asksForExplanation: [
    'por qué|para qué|^(?:para |a )?quién(?:es)?|^qué (?:es|son|era|fue|causa|problemas?|papel)|significa|quiere decir|en qué consiste|a qué se debe|ventajas?|beneficios?|desventajas?|retos|desafíos',
    'importan\\w+',
  ],
  asksAboutPast: [
    'por qué|fue|fueron|eran?|hubo|había|sido|alguna vez|todavía|aún|sigue|antiguamente|histori\\w+|origen|orígenes|antecedentes|fund(?:ó|ador\\w*)|inventó|nació|surgió|empezó|comenzó|se (?:creó|lanzó)',
    'abrió',
    'de dónde|época|siglo|qué año|cambiado|cambios?|evolucionado|pasó|ocurrió|cuántos años|desde cuándo|cuánto (?:tiempo )?llev\\w+|nuevo|novedades|detrás|^quién(?:es)?|experiencia|tradici\\w+',
  ],
  asksAboutPage: [
    `est[ea] (?:${PAGE}|curso|libro|serie|taller|webinar|clase|informe)|(?:el|la|del) (?:curso|taller|guía|tutorial|artículo|webinar)`,
    'aprender\\w*|qué (?:veremos|vamos a ver|encontraré)|esperar|de qué (?:trata|va)',
  ],

  // Folded, "sí" is "si" (if), and "no" starts any negative sentence, so both need a mark after them.
  verdict: [
    '^(?:sí|no|claro|por supuesto|desde luego|en absoluto|efectivamente|nunca|jamás|siempre|a veces|normalmente|probablemente|quizás?|correcto)(?:[,.!:;]| [-–—]| que (?:sí|no)| no(?=[,.!])|$)',
    '^(?:(?:todavía|aún|por ahora|de momento|lamentablemente),? no|no (?:necesariamente|exactamente|siempre|del todo|directamente)|casi (?:nunca|siempre)|sí y no)',
    '^(?:en resumen|en pocas palabras|(?:la )?respuesta (?:corta|breve|rápida)(?::| es))|[,:;–—] (?:(?:y|pero) )?(?:sí|no)(?:[,.!:;]|$)|la respuesta es (?:que )?(?:sí|no)(?=[,.!:;]|$)',
  ],
  quantity: [
    'gratis|gratuit\\w+|nada|ningun[oa]|ningún|cero|ilimitad\\w+|sin (?:coste|costo|cargo|límite)|dos|tres|cuatro|cinco|seis|siete|ocho|nueve|diez|once|doce|quince|veint\\w+|treinta',
    '\\w+enta(?<!cuenta|venta)|cien|\\w*cientos|mil|docena|medi[oa]|mitad|pizca|puñado|cucharad\\w+',
    '(?:una?|unos|unas|pocos|pocas|al|por|cada|mismo) (?:vez|hora|día|semana|mes|año)(?:e?s)?|segundos|minutos|inmediat\\w+|al instante|diari\\w+|semanal\\w*|mensual\\w*|anual\\w*|en cualquier momento',
    'en cuanto|hasta|cuando',
  ],
  praise: [
    `${LEAD}(?:(?:esa|esta) es |es |qué )?(?:una |la )?(?:(?:muy|realmente) )?${GOOD} (?:pregunta|observación)(?= ?(?:[,.!:;–—]|$|y |la (?:tuya|suya|que)|que (?:nos|muchos|recibimos)))`,
    `${LEAD}(?:(?:esa|esta) es |es |qué )?(?:una )?(?:pregunta|duda) (?:(?:muy|tan|más|bastante|totalmente) )?${GOOD}(?= ?(?:[,.!:;–—]|$|y |que |entre ))|^buen punto(?=[,.!])|^la pregunta del millón`,
    '^(?:muchas )?gracias por (?:preguntar\\w*|(?:hacer|plantear)\\w* (?:esta|la) pregunta|(?:tu|su|la|esta|vuestra) (?:\\w+ )?(?:pregunta|consulta))',
    '^(?:(?:me|nos) (?:alegra|alegro|alegramos|encanta|gusta)|qué (?:bien|bueno))(?: mucho)?(?: de)? que (?:(?:me|nos|lo|te|se) ){0,2}(?:pregunt\\w+|(?:hagas?|plantees?) (?:esta|esa|la) pregunta|menciones?|hayas? preguntado)',
    `^(?:me|nos) encanta (?:esta|esa|tu|su) pregunta|^haces? (?:muy )?bien en pregunt\\w+|^(?:tu|su) pregunta (?:es (?:muy )?${GOOD}|demuestra)`,
    '^(?:(?:esto|eso|esta pregunta) )?(?:nos|me) (?:(?:lo |la )?preguntan|la hacen|hacen (?:\\w+ )?esta pregunta)(?: (?:mucho|a menudo|con frecuencia|todos los días|constantemente)|(?<=pregunta))',
    '^(?:(?:esta|esa) )?es (?:una de las (?:preguntas|dudas)|(?:una|la) (?:pregunta|duda) que (?:más|nos|much\\w+|todos|recibimos))|^(?:recibimos|escuchamos) (?:mucho )?esta pregunta',
    '^no (?:eres|es usted) (?:el|la) (?:únic[oa]|primer[oa]) (?:que|en) (?:\\w+ ){0,2}pregunt\\w+|^(?:seguro que|quizás?|tal vez|probablemente|puede que) (?:te|se) (?:est\\w+ |has? )?pregunt\\w+',
    `^much[oa]s?(?: de nuestros)?(?: ${CROWD})? (?:(?:se|nos) (?:lo )?preguntan?|(?:se|nos) hacen? (?:esta|la misma) pregunta)`,
  ],
  announcement: [
    `^(?:en|a lo largo de) (?:est[ea]|(?:el|la|los|las) (?:siguiente|próxim[oa])s?) (?:\\w+ )?${PAGE},? ${GLUE}${DISCUSS}(?<!\\bse \\w+)(?!.*: \\S)`,
    `^(?:est[ea]|(?:el|la|los|las) siguientes?) ${PAGE} ${GLUE}(?:(?:explica|explora|analiza|repasa|aborda|describe|detalla|enseña|guía|cubre)(?:rá)?n?|tiene como objetivo|pretende)${NO_ANSWER}`,
    `^(?:a continuación|aquí|más abajo|hoy|seguidamente),? ${GLUE}(?:(?:explic|cont|detall|repas|explor|desglos)(?:amos|aremos|ar|o)|cuento|ver(?:emos)?|descubrirás?)${NO_ANSWER}`,
    `^a continuación,? (?:te|le|os) (?:mostramos|presentamos|enseñamos) (?:cómo|qué|todo|l[oa]s (?:pasos|claves|opciones|mejores|principales))${NO_ANSWER}`,
    '^(?:te|se|os) lo (?:explicamos|contamos|explico|cuento)(?: (?:todo|aquí|a continuación|paso a paso|en detalle))*\\W*$',
    `${LEAD}(?:veamos|veámoslo|analicemos|exploremos|repasemos|descubramos|desglosemos|profundicemos|echemos un vistazo|sumerjámonos|adentrémonos|hablemos de|vamos (?:por partes|allá))${NO_ANSWER}`,
    `${LEAD}(?:vamos|voy) a (?:ver(?:lo)?(?! (?:si|a|al) )|explorar|desglosar\\w*|repasar|descubrir\\w*|echar un vistazo|explicar(?:te)?lo)${NO_ANSWER}`,
    '^(?:sigue|siga|seguid|continúa|continúe) leyendo(?=[,.!]| para (?:descubrir|saber|conocer|averiguar)| y (?:descubr|te|le))\\w*|^(?:acompáñanos|quédate) (?:a|y|para) descubr\\w+',
    '^descubr[ea] a continuación',
    `^(?:aquí tienes?|esto es|te contamos|le contamos) (?:todo )?lo que (?:necesitas?|debes?|tienes? que) saber${NO_ANSWER}|^al (?:final de|terminar) est[ea] ${PAGE},? sabrás?`,
    `^el (?:objetivo|propósito) de est[ea] ${PAGE}`,
  ],
  deferral: [
    `${LEAD}antes de (?:responder(?:te|la)?|contestar)(?: a)?(?: (?:esta|esa|la|tu|su) pregunta| es[ot]o?)?,.{0,50}(?:conviene|hay que|es (?:importante|necesario)|\\w+mos|déjame)`,
    `${LEAD}antes de (?:entrar en (?:materia|detalles?)|profundizar|ir al grano|abordar (?:el|este|esta) (?:tema|cuestión)|hablar de)\\b.{0,70}(?:entender|aclarar|repas\\w+|defin\\w+|veamos|contexto|historia|recordar)`,
    `${LEAD}para (?:poder )?(?:responder|contestar|entender(?:lo)?|comprender(?:lo)?)\\b.{0,60}(?:(?:primero|antes) (?:\\w+ ){1,2}(?:entender|comprender|saber|conocer|definir|aclarar|repasar)|remontar\\w+|retroceder)`,
    '(?:a eso|a ello|a esto) (?:llegaremos|volveremos|iremos)|(?:volveremos|llegaremos) (?:a|sobre) (?:ello|eso|esto|este punto|esa cuestión)',
    '^(?:más sobre (?:esto|eso)|de eso hablaremos) (?:más adelante|luego|después)',
    '^(?:(?:eso|esto|ya|te) ){0,2}(?:lo )?(?:veremos|explicaremos|abordaremos|responderemos|contamos)(?: \\w+)? (?:más (?:adelante|abajo)|al final(?: del artículo)?|en un momento)(?= ?(?:[,.!;]|$))',
    `^(?:pero )?(?:primero|antes(?: de nada)?),? (?:un poco de (?:contexto|historia|teoría)|(?:veamos|repasemos|entendamos|aclaremos|definamos|hablemos))${NO_ANSWER}`,
    `^un poco de (?:contexto|historia)${NO_ANSWER}`,
    `^(?:empecemos|comencemos) por (?:el principio|lo básico)${NO_ANSWER}|^(?:no tan rápido|no nos adelantemos|todo a su (?:debido )?tiempo)\\W*$`,
    `${LEAD}(?:(?:eso|todo|la respuesta) )?depende(?: de (?:much[oa]s|vari[oa]s|divers[oa]s|múltiples|una serie de) (?:factores|cosas|variables))?\\W*$|${LEAD}es (?:complicado|una larga historia)\\W*$`,
    `^no (?:hay|existe) una (?:única respuesta|respuesta (?:única|sencilla|simple|fácil|universal|corta))${NO_ANSWER}|^es difícil (?:decirlo|saberlo|responder|dar una respuesta)${NO_ANSWER}`,
    `^la respuesta (?:no es (?:tan )?(?:sencilla|simple|fácil|obvia)|es (?:más )?(?:compleja|complicada)|(?:te |le )?(?:puede |podría |va a )?sorprender\\w*|(?:llegará|está) más (?:adelante|abajo))${NO_ANSWER}`,
  ],
  scene: [
    `^en (?:el|un|este|nuestro) (?:\\w+ )?mundo (?:\\w+ ){0,2}(?:actual|moderno|de hoy|cada vez más|en (?:el que|constante)|donde|acelerado|globalizado|hiperconectado)${NO_ANSWER}`,
    `^en (?:la|esta|plena|nuestra) (?:era (?:digital|de la|actual)|sociedad (?:actual|moderna)|(?:ajetreada|acelerada) vida)${NO_ANSWER}|^en los tiempos que corren`,
    '^vivimos en (?:un mundo|una (?:época|era|sociedad))',
    `^(?:imagin[ae](?:te|se)? (?:esto|la escena|un mundo|por un momento)|érase una vez|había una vez|seamos (?:sinceros|honestos)|admitámoslo|no es ningún secreto|como (?:todos sabemos|dice el refrán))${NO_ANSWER}`,
    `^(?:todos (?:sabemos|conocemos|queremos|soñamos|hemos (?:pasado|vivido|sentido|estado))|a todos nos (?:ha pasado|gusta|encanta)|todo el mundo (?:sabe|quiere|sueña)|a nadie le gusta)${NO_ANSWER}`,
    `^(?:no hay nada (?:peor|más frustrante)|pocas cosas (?:son|hay|resultan))${NO_ANSWER}|más (?:importante|relevante|necesari[oa])s? que nunca|nunca ha sido tan (?:importante|difícil)`,
    'en boca de todos',
  ],
  sceneHints: {
    crowd: [
      `(?:much[oa]s?|la mayoría de(?: l[oa]s?)?|millones de|miles de|cada vez más|numeros[oa]s) (?:${CROWD}|de nosotros)|para muchos|(?:de|para) las (?:familias|empresas)`,
      'todo el mundo|(?:cualquier|toda|todo|cada) (?:empresa|negocio|familia|hogar|viaje|cocina|equipo)|de todos los tamaños|día a día|nuestras vidas|la vida',
    ],
    feeling: [
      'pasión|mágic[oa]s?|encanto|fascin\\w+|maravill\\w+|caos|miedo|temid[oa]|alegrías?|sueño de',
      'abrumador\\w*|confus[oa]s?|estresantes?|estrés|frustra\\w+|intimidante|agobi\\w+|desafíos?|retos?|emocionantes?|(?:dolor|quebradero)e?s? de cabeza|laberinto|odisea|pesadilla|placer(?:es)?|magia',
      'aventura|misterio',
      'preocupaci\\w+|ansiedad|ilusión|pueden? (?:parecer|resultar)|(?:no siempre|nunca|rara vez) es (?:fácil|sencillo)|no es tarea fácil|todo un arte',
    ],
    importance: [
      '(?:papel|parte|aspecto|decisión|paso|tema|factor|elemento|pieza)(?:e?s)? (?:\\w+ )?(?:importante|esencial|crucial|fundamental|clave|vital)(?:e?s)?',
      '(?:es|son) (?:\\w+ )?(?:esencial|crucial|fundamental|vital|primordial)(?:es)?(?! (?:que|\\w+[aei]r(?:se|l[oa])?\\b))|un[oa] de l[oa]s (?:grandes|mayores|\\w+ más)|piedra angular|columna vertebral',
      'pilar|marcar? la diferencia',
    ],
    era: [
      '(?:ha|han|está|están) (?:cambia|transforma)\\w+|competitivo|vertiginos\\w+|digitalización|sin precedentes',
      'hoy en día|hoy día|de hoy|en la actualidad|en los últimos años|cada vez más|que nunca|constante (?:evolución|cambio)|era digital|mundo (?:moderno|actual)|se han? (?:convertido|vuelto)',
      'revolucionado|en auge|de moda|para quedarse',
    ],
    variety: [
      '(?:tant[oa]s|much[oa]s|infinidad de|multitud de|un sinfín de|innumerables) (?:opciones|factores|posibilidades|alternativas|opiniones|mitos)|cada \\w+ es (?:únic[oa]|diferente|distint[oa]|un mundo)',
      'no hay dos',
    ],
    maxim: [
      'nuestra (?:vida|sociedad)|^el mundo|un mundo|el alma|humanidad|mucho más que|^(?:a nadie le gusta|pocas cosas|no hay nada (?:como|mejor|peor))|es oro|(?:recurso|bien|activo) más \\w+|parte de la vida|todos (?:hemos|sabemos|queremos)',
    ],
    habit: [
      'a menudo|suelen?|con frecuencia|tarde o temprano|en algún momento|inevitable\\w*|desde siempre|siempre ha',
    ],
  },
  history: [
    `^(?:antiguamente|antaño|originalmente|históricamente|tradicionalmente|en (?:el pasado|un principio)|durante (?:años|décadas|siglos|mucho tiempo)),? (?:.{0,50} )?${PAST}`,
    '^(?:todo (?:empezó|comenzó)|hubo un tiempo|en (?:sus|nuestros) (?:inicios|orígenes|comienzos)|(?:ya )?en la (?:antigüedad|edad media|antigua \\w+)|(?:ya )?los antiguos (?:egipcios|griegos|romanos|mayas)|allá por (?:el año |los años )?\\d+)',
    `^desde (?:hace (?:siglos|milenios|generaciones)|la antigüedad|tiempos \\w+)|^hace (?:\\w+ ){0,3}(?:años|décadas|siglos)(?:,| (?!que)(?:.{0,40} )?${PAST})`,
    '^en (?:el siglo \\w+|los años (?:\\d+|\\w+nta|veinte)|la década de)',
    `^en (?:1\\d{3}|20[0-2]\\d),? .{0,60}(?:fund(?:ó|aron|amos|ador\\w*)|nació|surgió|decidieron|abrió)|^cuando (?:fundamos|empezamos|comenzamos|lanzamos|abrimos) .{0,60}${PAST}`,
    '^(?:la|el|los|las|sus?|nuestr[oa]s?) (?:historia|origen|orígenes|raíces|idea|tradición) .{0,60}(?:remontan?|comienza|comenzó|empezó|nació|surgió)|tienen? una larga (?:historia|tradición)',
    `^(?:fundad|inventad|nacid)[oa]s? (?:en|por|a) [^,]*, (?:.{0,40} )?(?:${PAST}|empezó|comenzó)|(?:fue (?:fundad|inventad)[oa]|se fundó|nació (?:en \\d+|como|hace))`,
  ],
  consequence: [
    'así que|por (?:eso|lo que|lo tanto)|de modo que|desde entonces|(?:pero|y|[,;]) .{0,30}(?:ahora|hoy(?<!de hoy)|actualmente|todavía|ya no|siguen?)',
  ],
  cues: {
    asksHow: ['^cómo (?!funciona|es)\\w+'],
    asksWhich: ['^(?:qué (?:\\w+ )?(?:debo|puedo|hago|elijo|conviene|necesito))|^cuál es (?:el|la) mejor'],
    direct: [
      '(?:^|, )(?:us[ae]|abr[ae]|ve a|haz|puls[ae]|elige|elija|seleccion[ae]|activ[ae]|añade|llam[ae]|escrib[ae]|entra|pon|guarda|lava|reserva|deja|consulta|pide|aplica)|puedes|debes|basta|recomend\\w+|lo mejor es|conviene|sin(?! duda| precedentes)|porque|mediante|, (?:pero|así que)|[:;] \\S+',
    ],
    describes: ['es|son|ser|resultar?|parecer?'],
    asking: ['pregunta|duda(?<!sin duda)|curiosidad|(?:lo|nos|por|en|que) pregunt\\w+|plante\\w+'],
    approval: [
      `${GOOD}|gracias|encanta|alegra|bravo|enhorabuena|merece|menudo|much[oa]s?|haces bien|hace bien|qué bien|favoritas?|millón`,
    ],
    telling: [
      '(?:explic|explor|analiz|repas|desglos|examin|enseñ|describ|descubr|aclar|desvel|profundiz)\\w*|cont(?:amos|aremos)|mostr\\w+|ver(?:emos|ás)?|veamos|vistazo|paso a paso|consejos|saber|aprend\\w+|recorr\\w+',
    ],
    ahead: [
      `a continuación|más abajo|(?:est[ea]s?|siguientes?|próxim[oa]s) ${PAGE}|lo que sigue|^(?:veamos|vamos a|echemos|exploremos|analicemos|repasemos|acompáñanos)|sig(?:ue|a) leyendo|^aquí te`,
    ],
    groundwork: [
      'contexto|antecedentes|conceptos|lo básico|paréntesis|inciso|teoría|poco de historia|unas palabras|respuesta|responder\\w*|pregunta|(?:llegaremos|volveremos) a|veremos|(?:desvel|revel)\\w+|dejemos',
    ],
    later: [
      'primero|antes|más (?:adelante|tarde)|luego|al final|esperar|de lado|paciencia|un momento|por ahora|enseguida|tan sencill[oa]',
    ],
    past: [
      `${PAST}|\\w{2,}(?:aron|ieron)|\\w{3,}(?<!env|conf|var)ían|nació|surgió|empezó|comenzó|llegó|abrió|se (?:inventó|creó|inauguró|construyó|remonta)|apareció|descubrió|cuenta`,
    ],
    longAgo: [
      '(?:en|hacia|desde|a) 1\\d{3}|siglos?|décadas?|los años \\w+|antigüedad|edad media|romanos|aztecas|antepasados|abuel[oa]s|leyenda|antaño|antiguamente|originalmente|fundador\\w*|hace (?:\\w+ ){1,2}años|hace no mucho|primeras? versi\\w+|al principio',
    ],
  },

  backReference: [
    'como (?:ya )?(?:(?:se|hemos|he|se ha) )?(?:mencion|coment|explic|indic|describ|señal|dij|dich|vi)\\w* (?:anteriormente|antes|(?:más )?arriba|previamente|en (?:la|el) (?:sección|apartado|capítulo) anterior)',
    'como ya (?:(?:se|hemos|he|se ha) )?(?:mencion|coment|explic|dij|dich|vim|vist)\\w*|(?:antes|arriba|anteriormente) (?:mencionad|citad|descrit)[oa]s?',
    '(?:mencionad|citad|descrit)[oa]s? (?:anteriormente|más arriba)',
    '^(?:dicho (?:esto|lo anterior)|(?:ver|véase) (?:más )?arriba|ídem|(?:todo )?lo anterior|(?:en )?el (?:ejemplo|código|comando|fragmento) (?:anterior|de arriba))',
  ],
  // "Esta" and "este" are left out: folded, they are also "está" and "esté".
  barePronoun: ['^(?:esto|eso|ello) (?!depende)\\w+|^(?:ell[oa]s|estos|estas) (?:son|pueden|tienen|permiten)'],
  vagueAttribution: [
    '(?:estudios|investigaciones|encuestas|estadísticas|la ciencia|un estudio|una encuesta)(?: recientes?)? (?:(?:muestra|demuestra|indica|sugiere|revela|confirma|señala)n?|han? (?:demostrado|mostrado|revelado|encontrado))',
    '(?:expertos|científicos|investigadores|analistas|médicos|especialistas|psicólogos) (?:coinciden|dicen|afirman|recomiendan|aconsejan|advierten|estiman|creen|aseguran|han (?:demostrado|descubierto))',
    'según (?:(?:los|las|un|una|algunos|varios|diversos) )?(?:expertos|estudios?|investigadores|especialistas|encuestas?|estadísticas)(?: recientes?)?(?=[,.]|$)',
    '(?:científica|clínica)mente (?:probad|demostrad)[oa]|está demostrado que',
  ],
  attribution: [
    'según|de acuerdo con|publicad[oa]s? (?:en|por)|(?:estudio|encuesta|informe|datos|análisis|investigadores|expertos) del?|fuentes?:|(?:realizad|elaborad)[oa]s? por',
  ],
  population: [
    `${CROWD}|consumidores|adultos|niños|españoles|encuestados|trabajadores|empleados|hogares|sitios|población|mercado|sector|en el mundo|a nivel mundial|mujeres|hombres|proyectos`,
  ],
  filler: [
    '(?:es (?:importante|interesante)|cabe|vale la pena) (?:destacar|señalar|mencionar|resaltar)(?: que)?|(?:huelga|ni que) decir(?: tiene)?|a fin de cuentas|al fin y al cabo|a decir verdad',
    'por así decirlo',
    'todos y cada uno|por último,? pero no menos importante|básicamente|esencialmente|realmente|literalmente|obviamente|sinceramente|absolutamente|definitivamente|por supuesto',
  ],
  shorter: {
    'debido al hecho de que': 'debido a que',
    'a pesar del hecho de que': 'a pesar de que',
    'en el día de hoy': 'hoy',
  },
  vagueHeading: [
    '(?:descripción|visión|vista|información) general|introducción|intro|contexto|antecedentes|(?:más )?detalles|más|(?:más |otra )?información(?: adicional)?|varios|miscelánea|otros?',
    'general(?:idades)?',
    'notas?|conceptos básicos|lo básico|acerca de|(?:saber|leer|ver) más|sin título|(?:sección|parte) \\d+',
  ],
  summaryLabel: [
    'tl;? ?dr|(?:en )?resumen(?: ejecutivo)?|en (?:pocas palabras|síntesis|conclusión)|conclusi(?:ón|ones)|(?:puntos|ideas|datos) clave|lo (?:esencial|más importante)|de un vistazo',
    'para (?:resumir|concluir)',
    '(?:la )?respuesta (?:corta|breve|rápida)|recapitula(?:ción|ndo)|reflexiones finales|(?:nuestro )?veredicto',
  ],
  faqLabel: ['faqs?|(?:preguntas|dudas) (?:más )?(?:frecuentes|comunes|habituales)|preguntas y respuestas|q ?& ?a'],
};
