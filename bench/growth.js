// Comparisons of Answerwright with itself, on an input and on ten times that input.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { largeFile, shapes } from './large-files.js';
import { largeRecord } from './large-record.js';
import { largeSite, ORIGIN } from './large-site.js';

function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'answerwright-'));
  process.once('exit', () => rmSync(folder, { recursive: true }));
  return folder;
}

function scalingSides() {
  const [folder, record] = [scratch(), largeRecord(100)];
  return Object.fromEntries(
    shapes.map((shape) => {
      const paths = [100_000, 1_000_000].map((bytes) => {
        const { name, text } = largeFile(shape, bytes);
        writeFileSync(join(folder, name), text);
        return join(folder, name);
      });
      return [shape, ['--max-old-space-size=512', 'sides/scaling.js', record, ...paths]];
    }),
  );
}

function audit(pages) {
  const site = largeSite(scratch(), pages);
  const flags = ['--site', ORIGIN, '--workers', '0', '--format', 'json'];
  return ['../packages/cli/bin/answerwright.js', 'check', site, ...flags];
}

export const growth = [
  {
    name: 'scaling',
    sides: scalingSides,
    ratios: shapes.map((shape) => [`${shape}, 1 MB`, `${shape}, 100 kB`, 12]),
  },
  {
    name: 'large-site',
    onlyWhenNamed: true,
    sides: () => ({ '10,000 pages': audit(10_000), '100,000 pages': audit(100_000) }),
    ratios: [['100,000 pages', '10,000 pages', 12]],
  },
];
