import type { Document, Format, Limits, Rule } from '@answerwright/core';
import {
  asSourceError,
  assertSize,
  createSource,
  DEFAULT_LIMITS,
  isRecord,
  tryParse,
} from '@answerwright/core/internal';
import { rereadIfGarbled } from '@answerwright/core/internal/node';
import { htmlTree } from '@answerwright/document/internal/html';
import { markdownTree } from '@answerwright/document/internal/markdown';
import type { Language } from '@eslint/core';
import type { Parent } from 'unist';
import { modelsOf, origins } from './models.js';
import { ContentSourceCode } from './source-code.js';

function limitsOf({ limits }: Record<string, unknown>): Limits {
  return { ...DEFAULT_LIMITS, ...(isRecord(limits) ? limits : {}) };
}

/** An ESLint language over the reference parser of a format. */
export function createLanguage(format: Format, known: ReadonlyMap<string, Rule>): Language {
  return {
    fileType: 'text',
    lineStart: 1,
    columnStart: 1,
    nodeTypeKey: 'type',
    // Options meant for a language that this one replaces, such as a `parser`, are merged in and must do no harm.
    validateLanguageOptions: () => undefined,

    parse(file, { languageOptions }) {
      const text = String(file.body);
      const reread = rereadIfGarbled(text, file.physicalPath, format);
      const source = createSource(file.path, reread ?? text, format);
      const limits = limitsOf(languageOptions);
      try {
        assertSize(source.text.length, limits);
        const ast = (format === 'html' ? htmlTree : markdownTree)(source, limits);
        origins.set(ast, { source, redecoded: reread !== undefined });
        return { ok: true, ast };
      } catch (thrown) {
        const { message, help, range } = asSourceError(thrown);
        return { ok: false, errors: [{ message: `${message} ${help}`, ...source.positionAt(range.start) }] };
      }
    },

    createSourceCode(file, result, { languageOptions }) {
      const ast = result.ast as Parent;
      const source = origins.get(ast)?.source ?? createSource(file.path, String(file.body), format);
      return new ContentSourceCode(ast, source, known, (): Document | undefined => {
        const settings = { language: undefined, limits: limitsOf(languageOptions) };
        const parsed = tryParse(source, () => modelsOf(ast, source, settings), settings);
        return 'document' in parsed ? parsed.document : undefined;
      });
    },
  };
}
