// Type-checks a file that uses ten builders and one that only imports schema-dts, in turn, and compares their CPU time.
// Usage: node bench/types.js. RUNS sets the number of rounds.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const TARGET = 2;
const SIDES = {
  'schema-dts alone': `import type { Thing } from 'schema-dts';\nexport type Imported = Thing;\n`,
  'ten builders': `
import * as schema from '@answerwright/schema';
const url = 'https://tidewater.example/';
const brand = schema.organization({ name: 'Tidewater', url, logo: url + 'logo.png' });
const author = schema.person({ name: 'Mara Quill', worksFor: brand });
export const nodes = [
  schema.webSite({ name: 'Tidewater', url, publisher: brand }),
  schema.article({ headline: 'Reading a tide table', author, datePublished: new Date(0) }),
  schema.breadcrumbList({ itemListElement: [{ name: 'Home', item: url }, { name: 'Guides' }] }),
  schema.faqPage({ mainEntity: [{ name: 'Is there a trial?', acceptedAnswer: 'Yes, for 14 days.' }] }),
  schema.product({ name: 'Gauge', offers: { price: 29, priceCurrency: 'USD', availability: 'InStock' } }),
  schema.event({ name: 'Open day', startDate: '2027-03-01', location: { address: '1 Quay Street' } }),
  schema.recipe({ name: 'Chowder', image: url + 'chowder.jpg', totalTime: '2 hours' }),
  schema.howTo({ name: 'Mount a gauge', step: ['Drill.', 'Bolt.'] }),
].map((node) => schema.serialize(node));
`,
};

const rounds = Number(process.env.RUNS ?? 5);
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const tsc = createRequire(import.meta.url).resolve('typescript/lib/tsc.js');

/** A project as a user has it: both packages installed, strict, with library files unchecked. */
function createProject() {
  const folder = mkdtempSync(join(tmpdir(), 'answerwright-types-'));
  mkdirSync(join(folder, 'node_modules/@answerwright'), { recursive: true });
  symlinkSync(here('../packages/schema'), join(folder, 'node_modules/@answerwright/schema'), 'junction');
  const schemaDts = realpathSync(here('../packages/schema/node_modules/schema-dts'));
  symlinkSync(schemaDts, join(folder, 'node_modules/schema-dts'), 'junction');
  return folder;
}

function measure(folder, source) {
  writeFileSync(join(folder, 'side.mts'), source);
  const flags = ['--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext', '--target', 'es2023'];
  const usage = new URL('usage.js', import.meta.url).href;
  const { output, status, stdout } = spawnSync(process.execPath, ['--import', usage, tsc, ...flags, 'side.mts'], {
    cwd: folder,
    stdio: ['ignore', 'pipe', 'inherit', 'pipe'],
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(`tsc failed:\n${stdout}`);
  return JSON.parse(output[3]).ms;
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}; medians of ${rounds} alternating runs`);
const folder = createProject();
try {
  const samples = Array.from({ length: rounds }, () => Object.values(SIDES).map((source) => measure(folder, source)));
  const [peer, ours] = Object.keys(SIDES).map((name, side) => {
    const ms = median(samples.map((round) => round[side]));
    console.log(`  ${name}: ${Math.round(ms)} ms`);
    return ms;
  });
  const verdict = ours / peer <= TARGET ? 'met' : 'MISSED';
  console.log(`  ten builders / schema-dts alone = ${(ours / peer).toFixed(3)} (target ${TARGET}: ${verdict})`);
} finally {
  rmSync(folder, { recursive: true });
}
