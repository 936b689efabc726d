import { article, person, scriptProps, scriptTag, serialize } from '@answerwright/schema';
import { JsonLd } from '@answerwright/schema/react';
import fc from 'fast-check';
import { type DefaultTreeAdapterTypes as Html, parseFragment } from 'parse5';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, it } from 'vitest';

const AWKWARD = [
  '</script>',
  '</SCRIPT ',
  '<script>',
  '<!--',
  '-->',
  ']]>',
  '&amp;',
  '"',
  '\\',
  '\r\n',
  '\0',
  '\u2028',
  '\ud800',
];
const text = fc
  .array(fc.oneof(fc.constantFrom(...AWKWARD), fc.string({ unit: 'binary' })))
  .map((parts) => parts.join(''));

/** Reads the script back as a browser would, and makes sure that it ends where it should. */
function readBack(html: string): unknown {
  const { childNodes } = parseFragment(Buffer.from(`${html}<p>After</p>`).toString());
  expect(childNodes.map((node) => node.nodeName)).toEqual(['script', 'p']);
  return JSON.parse(((childNodes[0] as Html.Element).childNodes[0] as Html.TextNode).value);
}

it.each([
  ['scriptTag', scriptTag],
  ['JsonLd', (data: { '@type': string }) => renderToStaticMarkup(createElement(JsonLd, { data }))],
])('carries any string through %s and an HTML parser', (_, render) => {
  fc.assert(
    fc.property(text, (name) => {
      const node = { '@type': 'Thing', name, [`key ${name}`]: [name] };
      expect(readBack(render(node))).toEqual({ '@context': 'https://schema.org', ...node });
    }),
    { seed: 3, numRuns: 500 },
  );
});

it('writes one context, at the root', () => {
  const author = person({ name: 'Mara Quill' });
  for (const node of [article({ author }), { '@type': 'Book', author }, [author, author]]) {
    expect(serialize(node).match(/@context/g)).toHaveLength(1);
    expect(serialize(node)).toMatch(/^\{"@context":"https:\/\/schema.org"/);
  }
});

it('keeps the contexts that another vocabulary needs', () => {
  const node = { '@context': 'https://vocabulary.example/', '@type': 'Tide', by: person({ name: 'Mara Quill' }) };
  expect(JSON.parse(serialize(node))).toEqual(node);
});

it('gives props for a script element', () => {
  const node = article({ headline: 'Tides' });
  expect(scriptProps(node)).toEqual({
    type: 'application/ld+json',
    dangerouslySetInnerHTML: { __html: serialize(node) },
  });
  expect(renderToStaticMarkup(createElement(JsonLd, { data: node, id: 'post', nonce: 'n1' }))).toContain(
    'id="post" nonce="n1"',
  );
});
