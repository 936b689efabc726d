import { credits, type Credits } from './agent.js';
import { fail } from './fail.js';
import type { Built, Input, Many, Maybe, Part, Types } from './input.js';
import { build, part, type Shape } from './shape.js';

interface DatasetFields extends Credits {
  name: string;
  /** From 50 to 5,000 characters. */
  description: string;
  /** The downloads, as URLs or nodes. */
  distribution?: Maybe<Many<string | Part<'DataDownload', { contentUrl: string }>>>;
}

function description(value: unknown, path: string): unknown {
  const { length } = [...String(value).trim()];
  return length >= 50 && length <= 5000 ? value : fail(path, `must have 50 to 5000 characters, not ${length}`);
}

const DATASET: Shape = {
  type: 'Dataset',
  required: ['name', 'description'],
  fields: {
    ...credits,
    description,
    distribution: part({ type: 'DataDownload', text: 'contentUrl', required: ['contentUrl'] }),
  },
};

/** A Dataset, for Dataset Search. */
export function dataset<const T extends Types<'Dataset'> = 'Dataset'>(input: Input<T, DatasetFields>): Built<T> {
  return build(DATASET, input);
}
