import type { Processor } from '@eslint/core';

/** Wraps a processor, such as that of `@eslint/markdown`, so that the whole text is linted beside its code blocks. */
export function withProse(processor: Processor): Processor {
  return {
    meta: { name: `answerwright/with-prose(${processor.meta?.name ?? 'processor'})`, version: processor.meta?.version },
    supportsAutofix: processor.supportsAutofix,
    // ESLint lints a plain string with the file's own config, and without running the processor again.
    preprocess: (text, filename) => [text, ...(processor.preprocess?.(text, filename) ?? [])],
    postprocess: ([prose = [], ...blocks], filename) => [
      ...prose,
      ...(processor.postprocess?.(blocks, filename) ?? blocks.flat()),
    ],
  };
}
