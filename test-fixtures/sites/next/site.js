export const BASE = process.env.BASE_PATH ?? '';
export const SITE = `https://tidewater.example${BASE}`;
export const urlOf = (path) => SITE + path + (process.env.TRAILING_SLASH === 'true' ? '/' : '');
export const describe = (title, path) => ({
  title,
  description: `${title}: what harbour crews need to know about Tidewater's tide forecasts.`,
  alternates: { canonical: urlOf(path) },
});
