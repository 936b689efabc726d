import type { Limits, Source } from '@answerwright/core';
import type { FileGroup, FileResult, Input, RunResult, Settings } from '@answerwright/core/internal';
import type { PageAudit, Report } from '@answerwright/report';
import { createReport } from '@answerwright/report/internal';
import type { CrawlOptions } from './live/options.js';
import type { Digest } from './site/digest.js';
import { oversizedSitemaps } from './site/oversized.js';
import { Site } from './site/site.js';
import { emptySurvey, surveySite } from './site/survey.js';
import type { Survey } from './site/survey-data.js';
import { createAuditor } from './site/verdict.js';
import { BuiltSource } from './sources/built-source.js';
import type { SiteSource, SourcePage } from './sources/source.js';

export interface EngineOptions extends CrawlOptions {
  now: Date;
  /** Also checks links to other sites. */
  external?: boolean;
  anchorsBefore?: Site['anchorsBefore'];
  onNotice(notice: string): void;
}

/** The files of one site, or those of none. */
export interface SiteGroup extends FileGroup {
  survey(results: readonly FileResult[]): Promise<Survey>;
}

export const digestsOf = (results: readonly FileResult[]): Digest[] =>
  results.flatMap(({ digest }) => (digest as Digest | undefined) ?? []);

/** Ties sources to the run loop: it makes their inputs, models each site for the site rules, and writes the report. */
export class Engine {
  readonly #audits = new Map<string, PageAudit>();
  readonly #open: Pick<SiteSource, 'close'>[] = [];
  #renderer: Promise<import('./sources/render-build.js').BuildRenderer> | undefined;

  constructor(private readonly options: EngineOptions) {}

  /** A group whose survey comes from a function. */
  groupOf(settings: Settings, survey: SiteGroup['survey'] = () => Promise.resolve(emptySurvey())): SiteGroup {
    return {
      settings,
      survey,
      model: async (results) => this.model(await survey(results), results),
      failuresOf: (site: Site) => oversizedSitemaps(site.survey),
    };
  }

  /** The group of a source's pages. `partial` says that some of them are left out of the run. */
  siteGroup(source: SiteSource, settings: Settings, partial: () => boolean): SiteGroup {
    this.#open.push(source);
    return this.groupOf(settings, async (results) => {
      const { limits } = settings;
      const external = this.options.external ? await this.#externalChecker(limits) : undefined;
      const survey = await surveySite(source, digestsOf(results), { limits, external });
      return { ...survey, complete: survey.complete && !partial() && results.every(({ digest }) => digest) };
    });
  }

  inputOf(source: SiteSource, page: SourcePage, settings: Settings, group: FileGroup): Input {
    const rendered = this.options.render && source instanceof BuiltSource;
    return {
      file: page.file,
      settings,
      group,
      read: rendered ? async () => this.#render(await page.read(), source, settings.limits) : () => page.read(),
      checked(result) {
        for (const digest of digestsOf([result])) source.follow?.(digest);
      },
    };
  }

  model(survey: Survey, results: readonly FileResult[]): Site {
    const site = new Site(survey, digestsOf(results), this.options.now, this.options.anchorsBefore);
    const audit = createAuditor(site);
    for (const result of results) {
      const found = digestsOf([result]).map((digest) => audit(digest, result.findings))[0];
      if (found) this.#audits.set(result.file, found);
    }
    return site;
  }

  report(result: RunResult): Report {
    return createReport(result, this.#audits);
  }

  /** Starts the browser for builds, so that a missing one ends the run and is not blamed on a page. */
  async prepare(source: SiteSource, limits: Limits): Promise<void> {
    if (this.options.render && source instanceof BuiltSource) await this.#buildRenderer(limits);
  }

  async close(): Promise<void> {
    for (const open of this.#open.splice(0)) await open.close?.();
  }

  #buildRenderer(limits: Limits): Promise<import('./sources/render-build.js').BuildRenderer> {
    return (this.#renderer ??= import('./sources/render-build.js').then(async ({ openBuildRenderer }) => {
      const renderer = await openBuildRenderer({ ...this.options, limits });
      this.#open.push(renderer);
      return renderer;
    }));
  }

  async #render(page: Source, build: BuiltSource, limits: Limits): Promise<Source> {
    return (await this.#buildRenderer(limits)).render(page, build);
  }

  async #externalChecker(limits: Limits): Promise<Pick<SiteSource, 'resolve'>> {
    const checker = (await import('./live/external.js')).createExternalChecker({ ...this.options, limits });
    this.#open.push(checker);
    return checker;
  }
}
