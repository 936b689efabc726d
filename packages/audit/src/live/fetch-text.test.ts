import { DEFAULT_LIMITS } from '@answerwright/core/internal';
import { expect, test } from 'vitest';
import { redirect, serve, typed } from '../../../../test-fixtures/server.js';
import { fetchText } from '../../dist/live/fetch-text.js';

const options = { limits: { ...DEFAULT_LIMITS, responseSize: 100 } };

test('gives the text at the final URL', async () => {
  const site = await serve({ '/': redirect('/a'), '/a': typed('application/ld+json', '{}') });
  expect(await fetchText(site.url, options)).toEqual({
    url: `${site.url}a`,
    text: '{}',
    contentType: 'application/ld+json',
  });
});

test.each([
  [{ status: 404 }, 'it answers 404'],
  ['x'.repeat(101), 'the body is larger than 100 bytes'],
  [{ body: Buffer.alloc(50) }, 'it holds binary data, not text'],
])('says why it cannot, without credentials: %#', async (route, reason) => {
  const site = await serve({ '/': route });
  await expect(fetchText(site.url.replace('//', '//ada:s3cret@'), options)).rejects.toThrow(` ${site.url}: ${reason}.`);
});
