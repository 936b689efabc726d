// The shapes that rules read. They live here so that `defineRule` can name them; `@answerwright/document` builds them.
import type { Range, Source } from './source.js';

/** A stretch of a prose's `text`, by index. `to` is exclusive. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** A sentence: its text, its span in the prose, and its range in the source. */
export interface Sentence extends Span, Range {
  readonly text: string;
}

/** A link in prose. A reference-style link has its definition's URL. */
export interface Link extends Span, Range {
  readonly url: string;
  readonly text: string;
}

/** Where a run of prose stands. A `label` titles an aside, figure or table. */
export type ProseRole = 'paragraph' | 'heading' | 'item' | 'cell' | 'quote' | 'aside' | 'label' | 'footnote' | 'field';

/** A run of text as a reader sees it: no markup, single spaces, and U+FFFC for each shortcode or component. */
export interface Prose extends Range {
  readonly text: string;
  /** `text` with every character of inline code replaced by U+FFFC, so that indexes stay the same. */
  readonly masked: string;
  readonly role: ProseRole;
  readonly links: readonly Link[];
  /** Whether it has a footnote or a `<cite>`. */
  readonly cited: boolean;
  /** In a nested list, the item above. */
  readonly parent: Prose | undefined;
  readonly sentences: readonly Sentence[];
  /** The number of words. Chinese, Japanese and Thai are counted by dictionary. */
  readonly words: number;
  /** The source range of `text.slice(from, to)`. */
  range(from: number, to: number): Range;
}

/** One top-level part of a section. An `embed` is a component, include or shortcode whose output is unknown. */
export interface Block extends Range {
  readonly kind: 'paragraph' | 'list' | 'table' | 'code' | 'quote' | 'aside' | 'media' | 'embed' | 'details';
  /** All prose inside it, in order. */
  readonly prose: readonly Prose[];
  /** For a table: the prose of each cell of each row. */
  readonly rows?: readonly (readonly (Prose | undefined)[])[];
}

/** What a section stands under: a heading, a `<summary>` or a `<dt>`. The range covers its markup too. */
export interface Heading extends Range {
  readonly kind: 'heading' | 'summary' | 'term';
  /** 1 to 6, or 0 for a `<summary>` or `<dt>` with no heading in it. */
  readonly level: number;
  readonly text: string;
  readonly prose: Prose;
  /** The id that the author wrote, on the heading or its wrapper. */
  readonly id: string | undefined;
  /** Whether it ends with a question mark, in any script. */
  readonly question: boolean;
}

/** A heading and what follows it. The text before the first heading is a section with no heading. */
export interface Section extends Range {
  readonly heading: Heading | undefined;
  /** The fragment that leads here: the id, or in Markdown the slug that GitHub would make. */
  readonly anchor: string | undefined;
  /** Its own blocks, without those of subsections. */
  readonly blocks: readonly Block[];
  readonly parent: Section | undefined;
  readonly children: readonly Section[];
  /** Whether it sits in a closed `<details>`. */
  readonly collapsed: boolean;
}

/** A path into front matter or other data. */
export type DataPath = readonly (string | number)[];

/** YAML, TOML or JSON at the top of a file. */
export interface FrontMatter extends Range {
  readonly format: 'yaml' | 'toml' | 'json';
  /** Empty when it does not parse. */
  readonly data: Readonly<Record<string, unknown>>;
  readonly error: (Range & { readonly reason: string }) | undefined;
  /** The range of a key or its value. For a path that is not there, the nearest key above it or the opening fence. */
  locate(path: DataPath, part?: 'key' | 'value'): Range;
  /** A text value as prose. */
  prose(path: DataPath): Prose | undefined;
}

/** A value from front matter or an HTML head, with its range and the name that it was written under. */
export interface Field<Value> extends Range {
  readonly name: string;
  readonly value: Value;
}

/** The usual fields, whichever of their usual names they have. A date's value is undefined when it is unreadable. */
export interface Metadata {
  readonly title?: Field<string>;
  readonly description?: Field<string>;
  readonly summary?: Field<string>;
  readonly authors?: Field<string[]>;
  readonly published?: Field<Date | undefined>;
  readonly updated?: Field<Date | undefined>;
  readonly language?: Field<string>;
  readonly canonical?: Field<string>;
  /** The URLs of the page's translations. */
  readonly alternates?: Field<string[]>;
  /** What the page calls itself: its `type`, `layout` or `og:type`. */
  readonly type?: Field<string>;
  /** True for drafts, redirects and pages marked `noindex`. */
  readonly unlisted?: Field<boolean>;
}

/** A Markdown or MDX file, or the main content of an HTML page. */
export interface Document {
  readonly source: Source;
  /** A lower-case primary language subtag such as `en`, or `und` when it is unknown. */
  readonly language: string;
  readonly frontMatter: FrontMatter | undefined;
  readonly metadata: Metadata;
  /** Every section, in order. The first has no heading. */
  readonly sections: readonly Section[];
  /** Every run of prose, headings included, in order. */
  readonly prose: readonly Prose[];
  /** Code blocks and inline code. */
  readonly code: readonly Range[];
  /** For a whole HTML page, as opposed to a fragment: what lies around the main content. */
  readonly shell: { readonly hasH1: boolean } | undefined;
}
