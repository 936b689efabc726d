import type { Edit, Finding, Location } from '@answerwright/core';
import type { Report } from '../report.js';
import { createFingerprinter } from './fingerprints.js';
import type { FormatOptions } from './format-report.js';
import { jsonText } from './json-text.js';
import { alsoAt, isUrl, nameOfPlace } from './places.js';

const SCHEMA = 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';
const LEVELS = { error: 'error', warning: 'warning', info: 'note' };
/** GitHub refuses a result with more than 1,000 locations. */
const MOST_RELATED = 999;

/** A SARIF 2.1.0 log with one run. */
export function formatSarif({ findings, summary, notices = [] }: Report, options: FormatOptions): string {
  const fingerprintOf = createFingerprinter();
  const firsts = new Map(findings.toReversed().map((finding) => [finding.rule, finding]));
  const ids = [...firsts.keys()].sort();
  const notifications = [
    ...(options.missed ?? []).map((text) => ({ level: 'error', message: { text: literal(text) } })),
    ...notices.map((text) => ({ level: 'note', message: { text: literal(text) } })),
  ];
  const run = {
    tool: {
      driver: {
        name: 'Answerwright',
        semanticVersion: options.version,
        rules: ids.map((id) => ruleOf(id, firsts.get(id), options)),
      },
    },
    invocations: [{ executionSuccessful: true, toolExecutionNotifications: notifications }],
    columnKind: 'utf16CodeUnits',
    results: findings.map((finding) => ({
      ruleId: finding.rule,
      ruleIndex: ids.indexOf(finding.rule),
      level: LEVELS[finding.severity],
      message: { text: messageOf(finding) },
      locations: [locationOf(finding)],
      relatedLocations: finding.related
        ?.slice(0, MOST_RELATED)
        .map((place, at) => ({ id: at + 1, ...locationOf(place) })),
      fixes: fixesOf(finding),
      partialFingerprints: { 'answerwright/v1': fingerprintOf(finding) },
    })),
    properties: { summary },
  };
  return jsonText({ $schema: SCHEMA, version: '2.1.0', runs: [run] });
}

function ruleOf(id: string, first: Finding | undefined, { rules = [] }: FormatOptions): object {
  const { description = id, docs } = rules.find((rule) => rule.id === id) ?? {};
  const why = docs?.why ?? description;
  const help = docs ? `${why}\n\nBasis: ${docs.basis.detail}\n\nWhen not to use it: ${docs.whenNot}` : why;
  return {
    id,
    shortDescription: { text: literal(description) },
    fullDescription: { text: literal(why) },
    help: { text: literal(help), markdown: docs && withoutPlaceholders(help) },
    defaultConfiguration: first && { level: LEVELS[first.severity] },
  };
}

const withoutPlaceholders = (text: string): string => text.replace(/[{}]/g, '$&$&');
const withoutBrackets = (text: string): string => text.replace(/[\\[\]]/g, '\\$&');

/** Even in a plain message, `{0}` is a placeholder (section 3.11.5) and `[text](target)` a link (3.11.6). */
function literal(text: string): string {
  return withoutPlaceholders(text.includes('](') ? withoutBrackets(text) : text);
}

function messageOf(finding: Finding): string {
  const link = (place: Location, at: number): string =>
    `[${withoutPlaceholders(withoutBrackets(nameOfPlace(place)))}](${at + 1})`;
  const text = `${finding.message} ${finding.help}`;
  const links = alsoAt(finding, link);
  // An open bracket in the text would otherwise start our link.
  return links.length > 0 ? [withoutPlaceholders(withoutBrackets(text)), ...links].join(' ') : literal(text);
}

function locationOf(place: Location): object {
  return {
    physicalLocation: { artifactLocation: artifactOf(place.file), region: regionOf(place) },
    logicalLocations: place.selector ? [{ fullyQualifiedName: place.selector, kind: 'element' }] : undefined,
  };
}

function regionOf({ start, end }: Pick<Location, 'start' | 'end'>): object {
  return { startLine: start.line, startColumn: start.column, endLine: end.line, endColumn: end.column };
}

function artifactOf(name: string): { uri: string; uriBaseId?: string } {
  const file = name.replace(/\p{Cs}/gu, '\uFFFD');
  if (isUrl(file)) {
    // Browsers leave characters such as `|` and `[` in a URL, which RFC 3986 does not allow.
    const [, origin = '', rest = ''] = /^(\w+:\/\/[^/?#]*)([/?#].*)?$/s.exec(file) ?? [];
    return { uri: origin + rest.replace(/%(?![\da-f]{2})|[^\w%.~:/?#@!$&'()*+,;=-]/giu, encodeURIComponent) };
  }
  const [, drive = '', rest = ''] = /^([a-z]:(?=\/))?(.*)$/is.exec(file) ?? [];
  const path = rest.split('/').map(encodeURIComponent).join('/');
  if (path.startsWith('/')) return { uri: `file://${drive && `/${drive}`}${path}` };
  return { uri: path, uriBaseId: '%SRCROOT%' };
}

function fixesOf({ file, fix, suggestions = [], help }: Finding): object[] | undefined {
  const replacement = (edit: Edit): object => ({ deletedRegion: regionOf(edit), insertedContent: { text: edit.text } });
  const fixes = [...(fix ? [{ message: help, edits: fix }] : []), ...suggestions]
    .filter(({ edits }) => edits.length > 0)
    .map(({ message, edits }) => ({
      description: { text: literal(message) },
      artifactChanges: [{ artifactLocation: artifactOf(file), replacements: edits.map(replacement) }],
    }));
  // The schema wants them distinct.
  return fixes.length > 0 ? [...new Map(fixes.map((one) => [JSON.stringify(one), one])).values()] : undefined;
}
