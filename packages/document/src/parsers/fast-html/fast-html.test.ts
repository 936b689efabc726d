import { createSource, DEFAULT_LIMITS } from '@answerwright/core/internal';
import { htmlTree } from '@answerwright/document/internal/html';
import { fastHtmlTree } from '@answerwright/document/internal/html-fast';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { malformedHtml, shapeOf } from '../../../../../test-fixtures/html.js';

test('on random malformed markup, it gives the tree of rehype-parse or hands the file over', () => {
  let kept = 0;
  const property = fc.property(malformedHtml, (html) => {
    const source = createSource('a.html', html, 'html');
    const fast = fastHtmlTree(source, DEFAULT_LIMITS);
    if (!fast) return;
    kept++;
    expect(shapeOf(fast)).toEqual(shapeOf(htmlTree(source, DEFAULT_LIMITS)));
  });
  fc.assert(property, { seed: 4, numRuns: Number(process.env.FUZZ_RUNS ?? 5000) });
  expect(kept).toBeGreaterThan(1000);
});
