import type { GoldenRecord } from '../record/record.js';
import { namesOf } from './names.js';
import { type DataNode, hasType, textAt } from './structured-data.js';

const GOODS = /(?:Product|ProductGroup|ProductModel|Application|Service|Course|Event|Book|Vehicle)$/;
const FIRMS = /(?:Organization|Corporation|Business|Brand)$/;
const MAKERS = ['brand', 'manufacturer', 'provider', 'seller', 'offeredBy'];

/** Whether a name is that of the brand or of something it sells, and of no rival. */
function isOwn(name: string, record: GoldenRecord): boolean {
  const names = namesOf(record)
    .find(name)
    .flatMap((match) => match.names);
  return names.length > 0 && names.every(({ kind, entity }) => kind !== 'rival' && entity?.type !== 'Client');
}

/** Whether a node of structured data describes another company or its goods, or goods that the record lacks. */
export function isForeign(node: DataNode, record: GoldenRecord): boolean {
  const makers = MAKERS.flatMap((key) => textAt(node, key) ?? []);
  if (makers.length > 0 && !makers.some((maker) => isOwn(maker, record))) return true;
  const name = textAt(node, 'name');
  return name !== undefined && (hasType(node, GOODS) || hasType(node, FIRMS)) && !isOwn(name, record);
}

/** Whether an offer or a price has ended, or has not begun. */
export function isOutOfDate(node: DataNode, today: string): boolean {
  const day = (key: string): string => /^\d{4}-\d\d-\d\d/.exec(textAt(node, key) ?? '')?.[0] ?? today;
  return day('priceValidUntil') < today || day('validThrough') < today || day('validFrom') > today;
}
