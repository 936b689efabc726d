import { createSource, DEFAULT_LIMITS } from '@answerwright/core/internal';
import { htmlTree } from '@answerwright/document/internal/html';
import { fastHtmlTree } from '@answerwright/document/internal/html-fast';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../../../../../test-fixtures/fuzz.js';
import { malformedHtml, shapeOf } from '../../../../../test-fixtures/html.js';

const treesOf = (html) => {
  const source = createSource('a.html', html, 'html');
  return { fast: fastHtmlTree(source, DEFAULT_LIMITS), reference: htmlTree(source, DEFAULT_LIMITS) };
};

test('hands over a script whose comment hides an end tag', () => {
  expect(treesOf('<head><script><!-- <script></script> --></script><meta name=a></head>').fast).toBeUndefined();
});

test('keeps the paragraphs in paragraphs that Sphinx writes', () => {
  const { fast, reference } = treesOf('<p class=a><p>One</p>\n</p>\n<p class=b>Two</i><p>Three</p></p>');
  expect(shapeOf(fast)).toEqual(shapeOf(reference));
});

test('places implied ends after stray end tags as rehype-parse does', () => {
  const pieces = '<p> </p> <li> </li> <dd> </i> </x> x <br> <!--c--> <td> <tr> <option> <div> </div> <span>'.split(' ');
  const wrapper = fc.constantFrom('div', 'ul', 'table', 'select');
  let kept = 0;
  const property = fc.property(wrapper, fc.array(fc.constantFrom(...pieces, ' ')), (name, inner) => {
    const { fast, reference } = treesOf(`<!doctype html><${name}>${inner.join('')}</${name}>`);
    if (!fast) return;
    kept++;
    expect(shapeOf(fast)).toEqual(shapeOf(reference));
  });
  fc.assert(property, runs(3000));
  expect(kept).toBeGreaterThan(500);
});

test('on random malformed markup, it gives the tree of rehype-parse or hands the file over', () => {
  let kept = 0;
  const property = fc.property(malformedHtml, (html) => {
    const source = createSource('a.html', html, 'html');
    const fast = fastHtmlTree(source, DEFAULT_LIMITS);
    if (!fast) return;
    kept++;
    expect(shapeOf(fast)).toEqual(shapeOf(htmlTree(source, DEFAULT_LIMITS)));
  });
  fc.assert(property, runs(5000));
  expect(kept).toBeGreaterThan(1000);
});
