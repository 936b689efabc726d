import type { Document, Metadata, Source } from '@answerwright/core';
import type { Parser } from '@answerwright/core/internal';
import GithubSlugger from 'github-slugger';
import type { Root } from 'mdast';
import { readMdast } from './flow/from-mdast.js';
import { Reader } from './flow/reader.js';
import { assertShallowScripts } from './front-matter/data-depth.js';
import { readFrontMatter } from './front-matter/front-matter.js';
import { readMetadata } from './front-matter/metadata.js';
import { languageOfPath, languageOfText, primaryLanguage } from './text/language.js';

export type ParseSettings = Parameters<Parser>[1];

const SAMPLE_LENGTH = 600;

/** Builds a document from whatever `read` feeds to the reader. `html` is what a page's head and shell add. */
export function buildDocument(
  source: Source,
  settings: ParseSettings,
  read: (reader: Reader) => void,
  html?: { metadata: Metadata; shell: Document['shell'] },
): Document {
  let language: string | undefined;
  const home = {
    text: source.text,
    language: (): string =>
      (language ??=
        primaryLanguage(metadata.language?.value) ??
        languageOfPath(source.file, sample) ??
        primaryLanguage(settings.language) ??
        languageOfText(sample())),
  };
  const frontMatter = readFrontMatter(home, settings.limits);
  const own = Object.entries(readMetadata(frontMatter)).filter(([, field]) => field !== undefined);
  const metadata: Metadata = { ...html?.metadata, ...Object.fromEntries(own) };

  const reader = new Reader(source, settings.limits, home, frontMatter?.end ?? 0);
  read(reader);
  reader.finish();
  const { sections, prose } = reader.flow.outline;

  function sample(): string {
    let text = metadata.title?.value ?? '';
    for (const { masked } of prose) {
      if (text.length >= SAMPLE_LENGTH) break;
      text += ` ${masked.slice(0, SAMPLE_LENGTH)}`;
    }
    return text;
  }

  if (source.format !== 'html') {
    assertShallowScripts(source.text, reader.code, settings.limits);
    const slugger = new GithubSlugger();
    for (const section of sections) {
      if (section.heading?.kind === 'heading') section.anchor ??= slugger.slug(section.heading.text);
    }
  }
  return {
    source,
    language: home.language(),
    frontMatter,
    metadata,
    sections,
    prose,
    code: reader.code,
    shell: html?.shell,
  };
}

/** The model of a Markdown or MDX tree. */
export function fromMdast(tree: Root, source: Source, settings: ParseSettings): { document: Document } {
  return { document: buildDocument(source, settings, (reader) => readMdast(tree, reader)) };
}
