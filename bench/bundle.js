// Bundles `article` with `serialize` for a browser, and prints the size beside that of the whole package.
// Usage: node bench/bundle.js. Sizes do not vary, so one run is enough.
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build, version } from 'esbuild';

const TARGET = 2000;

async function measure(name, exports) {
  const { outputFiles } = await build({
    stdin: {
      contents: `export ${exports} from '@answerwright/schema';`,
      resolveDir: fileURLToPath(new URL('..', import.meta.url)),
    },
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    write: false,
  });
  const { contents } = outputFiles[0];
  const gzipped = gzipSync(contents, { level: 9 }).length;
  console.log(`  ${name}: ${contents.length} B minified, ${gzipped} B gzipped`);
  return gzipped;
}

console.log(`esbuild ${version}`);
const size = await measure('article and serialize', '{ article, serialize }');
await measure('every export', '*');
console.log(`  target ${TARGET} B for article and serialize: ${size <= TARGET ? 'met' : 'MISSED'}`);
