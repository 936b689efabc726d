import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { expect, it } from 'vitest';
import { RECORD } from '../../../../test-fixtures/record.js';

it('bundles for a neutral platform, and answers with only the web’s globals', async () => {
  const { outputFiles } = await build({
    stdin: {
      contents: "export * from '@answerwright/publish'; export { parseRecord } from '@answerwright/facts/pure';",
      resolveDir: fileURLToPath(new URL('.', import.meta.url)),
    },
    bundle: true,
    platform: 'neutral',
    mainFields: ['module', 'main'],
    format: 'iife',
    globalName: 'publish',
    write: false,
    logLevel: 'silent',
  });
  const web = {
    Request,
    Response,
    Headers,
    URL,
    URLSearchParams,
    TextEncoder,
    TextDecoder,
    crypto,
    console,
    structuredClone,
    atob,
  };
  const publish = runInNewContext(`${outputFiles[0].text}; publish`, web);

  const record = publish.parseRecord(RECORD);
  const url = 'https://tidewater.example/pricing';
  const pages = [publish.sitePage('# Pricing\n\nTeam costs :fact[pricing.team].', { url, record })];
  const content = publish.contentHandler({ pages, basePath: '/' });
  const text = async (handler, target) => (await handler(new Request(new URL(target, url)))).text();
  expect(await text(content, '/pricing.html')).toContain('<p>Team costs $29 per month.</p>');
  expect(await text(content, '/?q=cost')).toContain('"total":1');
  expect(await text(publish.brandFactsHandler({ record }), '/')).toContain('"text":"14 days"');
  expect(await text(publish.knowledgeGraphHandler({ record }), '/')).toContain('"price":29');
});
