import fc from 'fast-check';

const NAMES =
  'html head body title noscript template script style p div span a b em ul li dl dt dd h1 h2 main section table tbody tr td caption colgroup select option form button svg path pre textarea details summary x-y iframe'.split(
    ' ',
  );
const PIECES = [
  ...NAMES.flatMap((name) => [`<${name}>`, `</${name}>`, `<${name} id=a>x</${name}>`]),
  ...[
    '<!doctype html>',
    '<!-- c -->',
    '<!-->',
    '<?xml a?>',
    '<![CDATA[x]]>',
    '<br/>',
    '<hr>',
    '<col>',
    '<input>',
    '<div/>',
    '<svg/>',
    '</P >',
    '<DIV CLASS="a  b">',
  ],
  ...[
    '<meta name=robots content="noindex">',
    "<link rel='canonical' href=/a?b=1&copy=2>",
    '<img src=a.png alt alt=b width=5>',
    '<a href="/x#y">',
    '<html lang=en>',
  ],
  ...[' ', '\n', '\r\n', 'Why?', 'Great question! Yes.', '&amp;', '&notit;', '&#x1F30A;', 'a < b', '"', '>'],
];

/** Tag soup, from the pieces that parsers differ on. */
export const malformedHtml = fc
  .array(fc.constantFrom(...PIECES), { maxLength: 12, size: 'max' })
  .map((pieces) => pieces.join(''));

/** All of a tree that a finding can depend on: elements with their properties and offsets, and words. */
export function shapeOf(node) {
  if (node.type === 'text') return node.value.trim() ? [node.value.trim()] : [];
  if (node.type !== 'element' && node.type !== 'root') return [];
  const { tagName, properties, position, children } = node;
  const inner = children.flatMap(shapeOf);
  const end = ['html', 'head', 'body', 'noscript'].includes(tagName) ? undefined : position?.end.offset;
  return node.type === 'root' ? inner : [{ tagName, properties, start: position?.start.offset, end, inner }];
}
