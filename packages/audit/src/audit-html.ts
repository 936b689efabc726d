import { type Delivery, UsageError } from '@answerwright/core';
import { checkFile, checkSite, compareFindings, createSource } from '@answerwright/core/internal';
import type { Report } from '@answerwright/report';
import { Engine } from './engine.js';
import { htmlParser } from './html-parser.js';
import { type AuditOptions, readOptions } from './options.js';
import { digestOf } from './site/digest.js';
import { emptySurvey } from './site/survey.js';
import { isHttp, parseUrl } from './site/urls.js';

/** The options of `auditHtml`. */
export interface AuditHtmlOptions extends AuditOptions {
  /** The page's name in findings. The default is its URL, or else `input.html`. */
  file?: string;
  url?: string;
  status?: number;
  /** Those of the response. */
  headers?: Headers | Record<string, string | readonly string[] | undefined>;
}

function headersOf(given: NonNullable<AuditHtmlOptions['headers']>): Delivery['headers'] {
  const entries = given instanceof Headers ? [...given] : Object.entries(given);
  return Object.fromEntries(entries.map(([name, value = '']) => [name.toLowerCase(), [value].flat().join('\n')]));
}

/** Audits one page or fragment with every rule that needs no other page. It uses neither the disk nor the network. */
export function auditHtml(html: string, options: AuditHtmlOptions = {}): Report {
  if (typeof html !== 'string') throw new UsageError('auditHtml takes the text of a page.');
  const url = options.url === undefined ? undefined : parseUrl(options.url);
  if (options.url !== undefined && !isHttp(url))
    throw new UsageError(`url: “${options.url}” is not an http or https URL.`);
  const { config, now } = readOptions(options);
  const { file = url?.href ?? 'input.html', status, headers } = options;
  const delivery = { url: url?.href, status, headers: headers && headersOf(headers), bytes: Buffer.byteLength(html) };
  const settings = config.settingsFor(options.file ?? url?.pathname.slice(1) ?? file);
  const result = checkFile(createSource(file, html, 'html', delivery), htmlParser(options.parser), settings, {
    now,
    digest: digestOf,
  });
  const engine = new Engine({ now, onNotice: () => undefined });
  const survey = { ...emptySurvey(), ...(url ? { root: `${url.origin}/` } : {}) };
  const findings = [...result.findings, ...checkSite([result], settings, now, engine.model(survey, [result]))];
  return engine.report({ files: [result], findings: findings.sort(compareFindings) });
}
