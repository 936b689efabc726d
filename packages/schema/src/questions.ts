import { credits, type Credits } from './agent.js';
import { valuesOf } from './clean.js';
import { count } from './fields.js';
import type { Built, Input, Many, Numeric, OneOrMore, Part, Types } from './input.js';
import { build, type Field, part, type Shape } from './shape.js';

type AnswerInput = string | Part<'Answer', Credits & { text: string }>;

interface FaqFields extends Credits {
  mainEntity: Many<Part<'Question', Credits & { name: string; acceptedAnswer: AnswerInput }>>;
}

type AskedFields = Credits & { name: string; answerCount: Numeric } & OneOrMore<{
    acceptedAnswer: Many<AnswerInput>;
    suggestedAnswer: Many<AnswerInput>;
  }>;

interface QaFields extends Credits {
  mainEntity: Part<'Question', AskedFields>;
}

const answer = part({ type: 'Answer', text: 'text', required: ['text'], fields: credits });

function question(...required: string[]): Field {
  const fields = { ...credits, answerCount: count, acceptedAnswer: answer, suggestedAnswer: answer };
  return part({ type: 'Question', required, fields });
}

const FAQ_PAGE: Shape = {
  type: 'FAQPage',
  required: ['mainEntity'],
  fields: { ...credits, mainEntity: question('name', 'acceptedAnswer') },
  finish(node) {
    node.mainEntity = valuesOf(node.mainEntity);
  },
};

const QA_PAGE: Shape = {
  type: 'QAPage',
  required: ['mainEntity'],
  fields: { ...credits, mainEntity: question('name', 'answerCount', 'acceptedAnswer or suggestedAnswer') },
};

/** Questions with the site's own answers. Valid schema.org, though Google has retired the FAQ result. */
export function faqPage<const T extends Types<'FAQPage'> = 'FAQPage'>(input: Input<T, FaqFields>): Built<T> {
  return build(FAQ_PAGE, input);
}

/** One question that visitors have answered. */
export function qaPage<const T extends Types<'QAPage'> = 'QAPage'>(input: Input<T, QaFields>): Built<T> {
  return build(QA_PAGE, input);
}
