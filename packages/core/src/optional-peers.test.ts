import { expect, test } from 'vitest';
import { importPeers } from './optional-peers.js';

const missing = (name) => () =>
  Promise.reject(Object.assign(new Error(`Cannot find package '${name}'`), { code: 'ERR_MODULE_NOT_FOUND' }));

test('a missing peer gets the install line', async () => {
  await expect(importPeers('Charting', ['tide', 'moon'], missing('moon'))).rejects.toMatchObject({
    name: 'UsageError',
    message: 'Charting needs tide and moon. Run: npm install --save-dev tide moon',
  });
});

test('a peer that is there but cannot load says why', async () => {
  await expect(importPeers('Charting', ['tide'], missing('sand'))).rejects.toThrow("(Cannot find package 'sand')");
});
