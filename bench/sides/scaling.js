// Checks a file and one of ten times its size, after a first pass that takes the cost of start-up.
import { check } from '../../packages/cli/dist/index.js';
import { cpuMs, record } from '../usage.js';

const [facts, small, large] = process.argv.slice(2);

async function time(path) {
  const before = cpuMs();
  const { findings } = await check(path, { preset: 'strict', facts, workers: 0 });
  const ms = cpuMs() - before;
  const failure = findings.find(({ rule }) => ['limit-exceeded', 'parse-error', 'rule-crash'].includes(rule));
  if (failure) throw new Error(failure.message);
  return ms;
}

await time(small);
record({ name: `${process.env.SIDE}, 100 kB`, ms: await time(small) });
record({ name: `${process.env.SIDE}, 1 MB`, ms: await time(large) });
