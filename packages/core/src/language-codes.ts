// Language, script and region codes, checked against the CLDR data that the runtime carries.

/** RFC 5646, section 2.1, without the reserved primary subtags of four to eight letters. */
const WELL_FORMED =
  /^([a-z]{2,3})(?:-[a-z]{3}){0,3}(?:-([a-z]{4}))?(?:-([a-z]{2}|\d{3}))?(?:-(?:[a-z\d]{5,8}|\d[a-z\d]{3}))*(?:-[a-z\d](?:-[a-z\d]{2,8})+)*$/i;
/** CLDR names these, but ISO 3166-1 assigns them to no country (2026-12). */
const NOT_COUNTRIES = new Set(['EU', 'EZ', 'UN', 'QO', 'XA', 'XB', 'ZZ']);

const displayNames = new Map<string, Intl.DisplayNames>();

function isKnown(type: 'language' | 'script' | 'region', code: string): boolean {
  const names = displayNames.get(type) ?? new Intl.DisplayNames('en', { type, fallback: 'none' });
  displayNames.set(type, names);
  return names.of(code) !== undefined;
}

/** `UK` becomes `GB`, and a former country its successor. */
function currentRegion(region: string): string {
  return new Intl.Locale(`und-${region}`).region ?? region;
}

function isRegion(region: string): boolean {
  return isKnown('region', region) && currentRegion(region) === region;
}

/** Whether a value is a BCP 47 tag. CLDR lacks most three-letter languages, so any of those passes. */
export function isLanguageTag(tag: string): boolean {
  if (/^x(?:-[a-z\d]{1,8})+$/i.test(tag)) return true;
  const [, language, script, region] = WELL_FORMED.exec(tag) ?? [];
  if (!language || (language.length === 2 && !isKnown('language', language))) return false;
  const titled = script && script.charAt(0).toUpperCase() + script.slice(1).toLowerCase();
  return (!titled || isKnown('script', titled)) && (!region || /\d/.test(region) || isRegion(region.toUpperCase()));
}

/** Whether Google reads a value: ISO 639-1, then optionally ISO 15924 and ISO 3166-1 alpha-2; or `x-default`. */
export function isHreflang(tag: string): boolean {
  if (tag.toLowerCase() === 'x-default') return true;
  const match = /^[a-z]{2}(?:-[a-z]{4})?(?:-([a-z]{2}))?$/i.exec(tag);
  return match !== null && isLanguageTag(tag) && !NOT_COUNTRIES.has(match[1]?.toUpperCase() ?? '');
}
