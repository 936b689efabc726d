import { createRequire } from 'node:module';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { ROOT } from '../../../test-fixtures/project.js';

const { EdgeRuntime } = createRequire(import.meta.url)('next/dist/compiled/edge-runtime');

test('the whole index loads and runs in the edge runtime of Next.js', async () => {
  const { outputFiles } = await build({
    stdin: { contents: "export * from '@answerwright/publish';", resolveDir: ROOT },
    bundle: true,
    write: false,
    globalName: 'publish',
    // On this platform, an import of one of Node's modules fails the build.
    platform: 'browser',
    conditions: ['edge-light', 'worker'],
    logLevel: 'silent',
  });
  const runtime = new EdgeRuntime({ initialCode: outputFiles[0].text });
  const site = "publish.defineSite({ url: 'https://tidewater.example', name: 'Tidewater', language: 'en' })";
  const page = "{ title: 'Tides', description: 'Tide tables.', path: '/tides', alternates: { de: '/de' } }";
  expect(runtime.evaluate(`${site}(${page}).html()`)).toContain('hreflang="de" href="https://tidewater.example/de"');
  expect(runtime.evaluate("publish.identifyAssistant('https://claude.ai/').name")).toBe('Claude');
});
