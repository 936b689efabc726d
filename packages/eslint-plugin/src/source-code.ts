import type { Document, Range, Rule, Source } from '@answerwright/core';
import { findComments, readFrontMatterSettings } from '@answerwright/core/internal';
import type { FileProblem, RulesConfig, SourceLocation, TraversalStep } from '@eslint/core';
import { ConfigCommentParser, Directive, TextSourceCodeBase, VisitNodeStep } from '@eslint/plugin-kit';
import type { Node, Parent } from 'unist';
import { eslintSeverity, NAMESPACE } from './severity.js';

interface Comment extends Node {
  value: string;
  position: SourceLocation & NonNullable<Node['position']>;
}

const parser = new ConfigCommentParser();
const DIRECTIVES = ['disable', 'enable', 'disable-line', 'disable-next-line'] as const;

/** A Markdown, MDX or HTML file as ESLint sees it. */
export class ContentSourceCode extends TextSourceCodeBase {
  readonly #source: Source;
  readonly #known: ReadonlyMap<string, Rule>;
  readonly #build: () => Document | undefined;
  #document: Document | undefined;
  #comments: Comment[] | undefined;
  #parents: Map<object, Parent> | undefined;

  /** `build` is only called for a file that may hold comments or settings for ESLint. */
  constructor(ast: Parent, source: Source, known: ReadonlyMap<string, Rule>, build: () => Document | undefined) {
    super({ ast, text: source.text, lineEndingPattern: /\r\n|\r|\n/ });
    this.#source = source;
    this.#known = known;
    this.#build = build;
  }

  override getParent(node: object): Parent | undefined {
    if (!this.#parents) {
      const parents = (this.#parents = new Map<object, Parent>());
      const visit = (parent: Node): void => {
        for (const child of childrenOf(parent)) {
          parents.set(child, parent as Parent);
          visit(child);
        }
      };
      visit(this.ast as Parent);
    }
    return this.#parents.get(node);
  }

  /** Our own rules only listen to the root; the rest is walked for other plugins' rules. */
  override traverse(): TraversalStep[] {
    const steps: TraversalStep[] = [];
    const visit = (target: Node, parent?: Node): void => {
      const args = [target, parent];
      steps.push(new VisitNodeStep({ target, phase: 1, args }));
      if (this.#source.format !== 'html') for (const child of childrenOf(target)) visit(child, target);
      steps.push(new VisitNodeStep({ target, phase: 2, args }));
    };
    visit(this.ast as Parent);
    return steps;
  }

  getInlineConfigNodes(): Comment[] {
    const document = this.#documentIf(/(?:<!--|\/\*)\s*eslint/);
    return (this.#comments ??= (document ? findComments(document, 'eslint') : []).map((comment) => ({
      type: 'comment',
      value: comment.text,
      position: this.#locate(comment),
    })));
  }

  getDisableDirectives(): { directives: Directive[]; problems: FileProblem[] } {
    const directives = this.getInlineConfigNodes().flatMap((node) => {
      const { label, value, justification } = parser.parseDirective(node.value) ?? {};
      const type = DIRECTIVES.find((name) => label === `eslint-${name}`);
      return type ? new Directive({ type, node, value: value ?? '', justification: justification ?? '' }) : [];
    });
    return { directives, problems: [] };
  }

  /** `<!-- eslint rule: level -->` comments, and the severities in `answerwright.rules` front matter. */
  applyInlineConfig(): { configs: { config: { rules: RulesConfig }; loc: SourceLocation }[]; problems: FileProblem[] } {
    const configs = [];
    const problems: FileProblem[] = [];
    for (const { value, position: loc } of this.getInlineConfigNodes()) {
      const directive = parser.parseDirective(value);
      if (directive?.label !== 'eslint') continue;
      const parsed = parser.parseJSONLikeConfig(directive.value);
      if (parsed.ok) configs.push({ config: { rules: parsed.config }, loc });
      else problems.push({ ruleId: null, message: parsed.error.message, loc });
    }
    const frontMatter = this.#documentIf(/answerwright["'\]]?\s*[:=.\r\n]/)?.frontMatter;
    const { choices, mistakes } = readFrontMatterSettings(frontMatter, this.#known);
    for (const { message, range } of mistakes) problems.push({ ruleId: null, message, loc: this.#locate(range) });
    for (const [id, { severity }] of choices) {
      if (!frontMatter || this.#known.get(id)?.scope === 'site') continue;
      configs.push({
        config: { rules: { [`${NAMESPACE}/${id}`]: eslintSeverity(severity) } },
        loc: this.#locate(frontMatter),
      });
    }
    return { configs, problems };
  }

  #documentIf(hint: RegExp): Document | undefined {
    return hint.test(this.text) ? (this.#document ??= this.#build()) : undefined;
  }

  #locate({ start, end }: Range): Comment['position'] {
    return {
      start: { ...this.#source.positionAt(start), offset: start },
      end: { ...this.#source.positionAt(end), offset: end },
    };
  }
}

function childrenOf(node: Node): Node[] {
  return (node as Partial<Parent>).children ?? [];
}
