import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openStore } from '../packages/monitor/dist/index.js';

const usd = (amount) => ({ amount, currency: 'USD', per: 'month' });
const RIVALS = ['Harborline', 'Quayside', 'Moorpoint'];
const RECORD = {
  version: 1,
  brand: { name: 'Tidewater', url: 'https://tidewater.example' },
  competitors: RIVALS.map((name) => ({ name })),
  entities: { team: { type: 'Plan', name: 'Team' } },
  facts: {
    'pricing.team': { about: 'team', value: usd(29), history: [{ value: usd(24), until: '2026-03-01' }] },
    'trial.length': { value: { amount: 14, unit: 'day' }, terms: ['trial'] },
  },
};
const START = Date.parse('2026-01-01');
const SPAN = 180 * 86_400_000;

/** Made-up answers over half a year. No two texts are equal, and every run makes the same ones. */
function answersOf(count) {
  let seed = 1;
  const below = (limit) => (seed = (seed * 48_271) % 2_147_483_647) % limit;
  const pick = (items) => items[below(items.length)];
  return Array.from({ length: count }, (_, n) => {
    const [rival, price, trial] = [pick(RIVALS), pick([29, 29, 29, 24, 30 + below(40)]), pick([14, 14, 14, 30])];
    const [cluster, prompt, text] = pick([
      [
        'pricing',
        'How much does Tidewater cost?',
        `The Team plan costs **$${price} per month**[1]. It comes with a ${trial}-day trial.`,
      ],
      [
        'comparison',
        `Tidewater vs ${rival}: which is cheaper?`,
        `| | Tidewater | ${rival} |\n|-|-|-|\n| Team plan | $${price}/mo | $${20 + below(60)}/mo |`,
      ],
      [
        'discovery',
        `Which tide tool suits port ${below(50)}?`,
        `1. **${rival}**: simple charts.\n2. **${pick(['Tidewater', ...RIVALS])}**: has a ${trial}-day trial.`,
      ],
    ]);
    return {
      assistant: pick(['one', 'two', 'three', 'four']),
      model: 'made-up',
      cluster,
      prompt,
      at: new Date(START + Math.floor((n / count) * SPAN)).toISOString(),
      cited: [`https://tidewater.example/blog/${below(30)}`, `https://reviews.example/${n}`],
      retrieved: [],
      ...(below(50) === 0 ? { text: '', error: 'timeout' } : { text: `${text}\n\nSee review r${n} before you buy.` }),
    };
  });
}

/** Fills a SQLite store, and returns the path of a config that names it. */
export async function storedAnswers(count) {
  const folder = mkdtempSync(join(tmpdir(), 'answerwright-'));
  process.once('exit', () => rmSync(folder, { recursive: true }));
  const store = await openStore(join(folder, 'monitor.db'));
  await store.add(answersOf(count)).finally(() => store.close());
  const config = join(folder, 'answerwright.config.json');
  writeFileSync(join(folder, 'facts.json'), JSON.stringify(RECORD));
  writeFileSync(config, JSON.stringify({ facts: 'facts.json', monitor: { database: 'monitor.db' } }));
  return config;
}
