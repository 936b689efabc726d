import { credits, type Credits } from './agent.js';
import { isData } from './clean.js';
import { steps, type StepsInput } from './how-to.js';
import type { Built, Input, Many, Maybe, Part, Types } from './input.js';
import { images, type ImagesInput, VIDEO, type VideoFields } from './media.js';
import { type Rated, ratings } from './review.js';
import { build, part, requireProperties, type Shape } from './shape.js';

interface RecipeFields extends Credits, Rated {
  name: string;
  image: ImagesInput;
  recipeInstructions?: Maybe<StepsInput>;
  /** With `calories`, Google also requires `recipeYield`. */
  nutrition?: Maybe<Part<'NutritionInformation'>>;
  video?: Maybe<Many<Part<'VideoObject', VideoFields>>>;
}

const RECIPE: Shape = {
  type: 'Recipe',
  required: ['name', 'image'],
  fields: {
    ...credits,
    ...ratings,
    image: images,
    recipeInstructions: steps,
    nutrition: part({ type: 'NutritionInformation' }),
    video: part(VIDEO),
  },
  finish(node, path) {
    if (isData(node.nutrition) && node.nutrition.calories) requireProperties(node, path, 'recipeYield');
  },
};

/** A Recipe. Times may be written as “1 hour 15 minutes”, and steps as text. */
export function recipe<const T extends Types<'Recipe'> = 'Recipe'>(input: Input<T, RecipeFields>): Built<T> {
  return build(RECIPE, input);
}
