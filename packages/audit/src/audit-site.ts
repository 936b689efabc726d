import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { UsageError } from '@answerwright/core';
import { type Input, run } from '@answerwright/core/internal';
import type { Report } from '@answerwright/report';
import { Engine } from './engine.js';
import { htmlParser } from './html-parser.js';
import type { CrawlOptions } from './live/options.js';
import { isUrl, openUrls, pathOfUrl } from './open-urls.js';
import { type AuditOptions, readOptions } from './options.js';
import { digestOf } from './site/digest.js';
import { BuiltSource } from './sources/built-source.js';
import type { SiteSource } from './sources/source.js';

/** The options of `auditSite`. */
export interface AuditSiteOptions extends AuditOptions, CrawlOptions {
  /** Also checks links to other sites. */
  external?: boolean;
  /** Hears of what is no finding, such as a page limit that was hit. The report's `notices` has them too. */
  onNotice?(notice: string): void;
}

/**
 * Audits a built folder, a `.next` folder, or a live site by its URL, a list of URLs or a sitemap. It rejects with a
 * `UsageError` when it cannot run; a page that fails is a finding.
 */
export async function auditSite(
  target: string | URL | readonly (string | URL)[],
  options: AuditSiteOptions = {},
): Promise<Report> {
  const { config, now, cwd } = readOptions(options);
  const settings = config.settingsFor('');
  const notices: string[] = [];
  const onNotice = (notice: string): void => {
    notices.push(notice);
    options.onNotice?.(notice);
  };
  const shared = {
    ...options,
    site: config.config.site,
    host: config.config.host,
    limits: settings.limits,
    cwd,
    now,
    onNotice,
  };
  const engine = new Engine(shared);
  const targets = [target].flat().map(String);

  async function* sources(): AsyncGenerator<SiteSource> {
    for (const folder of targets.filter((input) => !isUrl(input))) {
      const root = resolve(cwd, folder);
      if (!statSync(root, { throwIfNoEntry: false })?.isDirectory()) throw new UsageError(`${folder}: no such folder.`);
      yield new BuiltSource(root, shared);
    }
    if (targets.some(isUrl)) yield* openUrls(targets.filter(isUrl), shared);
  }

  async function* inputs(): AsyncGenerator<Input> {
    for await (const source of sources()) {
      let partial = false;
      const group = engine.siteGroup(source, settings, () => partial);
      await engine.prepare(source, settings.limits);
      for await (const page of source.pages()) {
        const path = page.path ? page.file : pathOfUrl(page.file);
        if (config.ignores(path)) partial = true;
        else yield engine.inputOf(source, page, config.settingsFor(path), group);
      }
    }
  }

  try {
    const parser = htmlParser(options.parser);
    const result = await run(inputs(), { now, digest: digestOf, parserFor: () => parser });
    if (result.files.length === 0) throw new UsageError('There is no HTML page to audit.');
    return { ...engine.report(result), ...(notices.length > 0 ? { notices } : {}) };
  } finally {
    await engine.close();
  }
}
