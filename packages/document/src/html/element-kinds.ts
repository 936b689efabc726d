// Groups of elements that the parsing rules of the HTML Standard treat alike.
const names = (list: string): ReadonlySet<string> => new Set(list.split(' '));

export const VOID = names('area base br col embed hr img input link meta param source track wbr');
export const HEAD_CONTENT = names('base basefont bgsound link meta title noscript noframes style script template');
export const HEADINGS = names('h1 h2 h3 h4 h5 h6');
export const FORMATTING = names('a b big code em font i nobr s small strike strong tt u');
export const TABLE_PARTS = names('caption col colgroup tbody td tfoot th thead tr');
export const ROW_GROUPS = names('tbody tfoot thead');
export const RAW_TEXT = names('script style xmp iframe noembed noframes');
/** Their end tag may be left out. */
export const OPTIONAL_END = names('p li dd dt option optgroup td th tr tbody tfoot thead caption colgroup');
/** Their start tag closes an open `<p>`. */
export const CLOSES_P = names(
  'address article aside blockquote center details dialog dir div dl fieldset figcaption figure footer header hgroup ' +
    'main menu nav ol p search section summary ul h1 h2 h3 h4 h5 h6 pre form li dd dt table hr',
);
/** An end tag or a closing start tag does not reach past these. */
export const SCOPES = names('caption html table td th object template button');
/** Rare or obsolete elements with parsing rules of their own. */
export const IRREGULAR = names(
  'applet basefont bgsound frame frameset image keygen listing marquee nobr noembed noframes plaintext rb rtc xmp',
);
/** Their start tag ends SVG or MathML. */
export const LEAVES_FOREIGN = names(
  'b big blockquote body br center code dd div dl dt em embed font h1 h2 h3 h4 h5 h6 head hr i img li listing menu meta ' +
    'nobr ol p pre ruby s small span strong strike sub sup table tt u ul var',
);
