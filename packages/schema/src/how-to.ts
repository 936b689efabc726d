import { credits, type Credits } from './agent.js';
import { number } from './fields.js';
import type { Built, Input, Many, Maybe, OneOrMore, Part, Types } from './input.js';
import { type Rated, ratings } from './review.js';
import { build, part, type Shape } from './shape.js';

type StepInput = string | Part<'HowToStep', OneOrMore<{ text: string; itemListElement: Many<DirectionInput> }>>;
type DirectionInput = string | Part<'HowToDirection', { text: string }> | { '@type': 'HowToTip'; text: string };
type SectionInput = Part<'HowToSection', { name: string; itemListElement: Many<StepInput> }> & {
  '@type': 'HowToSection';
};

export type StepsInput = Many<StepInput | SectionInput>;

interface HowToFields extends Credits, Rated {
  name: string;
  step: StepsInput;
  supply?: Maybe<Many<string | Part<'HowToSupply'>>>;
  tool?: Maybe<Many<string | Part<'HowToTool'>>>;
}

const STEP: Shape = {
  type: 'HowToStep',
  text: 'text',
  required: ['text or itemListElement'],
  fields: { itemListElement: part({ type: 'HowToDirection', text: 'text', required: ['text'] }) },
};

export const steps = part(STEP, {
  type: 'HowToSection',
  required: ['name', 'itemListElement'],
  fields: { itemListElement: part(STEP) },
});

const HOW_TO: Shape = {
  type: 'HowTo',
  required: ['name', 'step'],
  fields: {
    ...credits,
    ...ratings,
    step: steps,
    supply: part({ type: 'HowToSupply', text: 'name' }),
    tool: part({ type: 'HowToTool', text: 'name' }),
  },
  finish: (node) => number(node, 'step'),
};

/** Instructions in numbered steps. Valid schema.org, though Google has retired the how-to result. */
export function howTo<const T extends Types<'HowTo'> = 'HowTo'>(input: Input<T, HowToFields>): Built<T> {
  return build(HOW_TO, input);
}
