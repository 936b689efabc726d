// Runs each comparison's sides in turn, several times, and prints the medians of their CPU time and the ratios.
// Usage: npm run bench [-- name …]. RUNS sets the number of rounds.
import { spawnSync } from 'node:child_process';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { comparisons } from './comparisons.js';

const rounds = Number(process.env.RUNS ?? 5);
const wanted = process.argv.slice(2);
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** A side is the arguments of a Node process. It reports its own figures, by name, on descriptor 3. */
function measure(name, args, preload = ['--import', './usage.js']) {
  const { output, status, stderr } = spawnSync(process.execPath, [...preload, ...args], {
    cwd: fileURLToPath(new URL('.', import.meta.url)),
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
    // Extra certificates are read at every start, which would pad both sides and flatter a ratio.
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined, SIDE: name },
    encoding: 'utf8',
    maxBuffer: 1e9,
  });
  if (status > 1 || !output[3] || /^\s+at /m.test(stderr)) throw new Error(`${name} failed:\n${stderr}`);
  return output[3].trim().split('\n').map(JSON.parse);
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}; medians of ${rounds} alternating runs`);
for (const { name, sides, ratios, preload } of comparisons.filter((entry) =>
  wanted.length === 0 ? !entry.onlyWhenNamed : wanted.includes(entry.name),
)) {
  const samples = new Map();
  const commands = Object.entries(await sides());
  for (let round = 0; round < rounds; round++) {
    for (const figure of commands.flatMap(([side, args]) => measure(side, args, preload))) {
      samples.set(figure.name, [...(samples.get(figure.name) ?? []), figure]);
    }
  }
  const of = (side, key) => median(samples.get(side).map((figure) => figure[key]));
  console.log(`\n${name}`);
  for (const side of samples.keys()) {
    const memory = of(side, 'mb') ? `, ${Math.round(of(side, 'mb'))} MB` : '';
    console.log(`  ${side}: ${Math.round(of(side, 'ms'))} ms${memory}`);
  }
  for (const [ours, peer, target] of ratios) {
    const ratio = of(ours, 'ms') / of(peer, 'ms');
    const verdict = target === undefined ? '' : ` (target ${target}: ${ratio <= target ? 'met' : 'MISSED'})`;
    console.log(`  ${ours} / ${peer} = ${ratio.toFixed(3)}${verdict}`);
  }
}
