import type { Quantity } from '../record/model.js';
import { type DiscoveredFact, type Discovery, type Place, UNNAMED_BRAND } from './discover.js';

const MOST_PLACES = 3;

/** YAML forbids these characters, or ends a line at them, even in a comment. */
const escaped = (text: string): string =>
  text.replace(
    /[\p{Cc}\u2028\u2029\ufeff\ufffe\uffff]/gu,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

function scalar(text: string): string {
  const plain = /^[a-z][\w.-]*(?: [\w.-]+)*$/i.test(text) && !/^(?:true|false|null|yes|no|on|off|y|n)$/i.test(text);
  return plain ? text : escaped(JSON.stringify(text));
}

const list = (items: readonly string[]): string => `[${items.map(scalar).join(', ')}]`;

function quantity({ amount, currency, unit, per }: Quantity): string {
  const parts = [
    `amount: ${amount.toLocaleString('en', { useGrouping: false, maximumFractionDigits: 20 })}`,
    currency && `currency: ${currency}`,
    unit && `unit: ${scalar(unit)}`,
    per && `per: ${typeof per === 'string' ? scalar(per) : list(per)}`,
  ];
  return `{ ${parts.filter(Boolean).join(', ')} }`;
}

function placesOf(places: readonly Place[]): string {
  const lines = [...new Set(places.map(({ file, start }) => `${escaped(file)}:${start.line}`))];
  const more = lines.length > MOST_PLACES ? ` and ${lines.length - MOST_PLACES} more` : '';
  return lines.slice(0, MOST_PLACES).join(', ') + more;
}

const isAgreed = ({ values }: DiscoveredFact): boolean => values.length === 1;

function linesOf(fact: DiscoveredFact): string[] {
  const { path, about, terms, values } = fact;
  const lines = [
    `${scalar(path)}:`,
    ...(about ? [`  about: ${scalar(about)}`] : []),
    ...(terms.length > 0 ? [`  terms: ${list(terms)}`] : []),
    ...values.map(({ value, places }) => `  value: ${quantity(value)} # ${placesOf(places)}`),
  ];
  if (isAgreed(fact)) return lines;
  return ['## The pages disagree. Uncomment this fact, and keep the right value.', ...lines.map((line) => `# ${line}`)];
}

function asYaml({ brand, plans, facts }: Discovery): string {
  return [
    '# Drafted by `answerwright facts discover` from what the pages say. Check each value before you rely on it.',
    'version: 1',
    'brand:',
    `  name: ${scalar(brand ?? UNNAMED_BRAND)}`,
    ...(plans.length > 0 ? ['entities:'] : []),
    ...plans.map(({ id, name }) => `  ${scalar(id)}: { type: Plan, name: ${scalar(name)} }`),
    // A key with nothing under it would be null.
    facts.some(isAgreed) ? 'facts:' : '# facts:',
    ...facts.flatMap(linesOf).map((line) => `  ${line}`),
    '',
  ].join('\n');
}

function asJson({ brand, plans, facts }: Discovery): string {
  const record = {
    version: 1,
    brand: { name: brand ?? UNNAMED_BRAND },
    entities: Object.fromEntries(plans.map(({ id, name }) => [id, { type: 'Plan', name }])),
    facts: Object.fromEntries(
      facts
        .filter(isAgreed)
        .map(({ path, about, terms, values }) => [
          path,
          { about, terms: terms.length > 0 ? terms : undefined, value: values[0]?.value },
        ]),
    ),
  };
  return `${JSON.stringify(record, undefined, 2)}\n`;
}

/** The text of a first record. A fact on which the pages disagree is a comment in YAML, and left out of JSON. */
export function starterRecord(discovery: Discovery, format: 'yaml' | 'json' = 'yaml'): string {
  return format === 'json' ? asJson(discovery) : asYaml(discovery);
}
