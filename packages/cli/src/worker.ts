import { dirname } from 'node:path';
import { digestOf } from '@answerwright/audit/internal';
import type { Delivery } from '@answerwright/core';
import { checkInput, type FileResult } from '@answerwright/core/internal';
import { relativePath } from '@answerwright/core/internal/node';
import type { Configs } from './configs.js';
import { type CheckOptions, configsFor } from './check.js';
import { parserFor } from './parsers.js';
import { readSaved } from './plan.js';

export type WorkerSetup = Pick<CheckOptions, 'cwd' | 'config' | 'preset' | 'rules' | 'only' | 'parser' | 'facts'> & {
  now: Date;
};

export interface Task {
  /** The same for every task of a run. */
  setup: WorkerSetup;
  file: string;
  path: string;
  delivery: Delivery | undefined;
}

let configs: Configs | undefined;

/** Checks one file on a worker thread. */
export default async function checkTask({ setup, file, path, delivery }: Task): Promise<FileResult> {
  const config = await (configs ??= configsFor(setup)).nearest(dirname(path));
  const settings = config.settingsFor(relativePath(config.root, path));
  return checkInput(
    { file, settings, read: () => readSaved(path, file, settings, delivery) },
    {
      now: setup.now,
      digest: digestOf,
      parserFor: (source, { limits }) => parserFor(source, limits, setup.parser ?? 'fast'),
    },
  );
}
