import { isRecord } from '@answerwright/core/internal';
import { thing, videoObject } from '@answerwright/schema';
import { isoDateOf } from './dates.js';
import { encloses, type Media } from './elements.js';
import { webUrl } from './nodes.js';
import { pick, type Reading } from './reading.js';

const MOST_IMAGES = 5;
const ICON_PIXELS = 50;
const BADGE = /shields\.io|badgen?\b|gravatar|\b(?:avatars?|emoji|icons?|favicon)\b/i;
const PLAYER =
  /^https:\/\/(?:www\.)?(?:youtube(?:-nocookie)?\.com\/(?:embed|watch)|youtu\.be\/|(?:player\.)?vimeo\.com\/|loom\.com\/embed|fast\.wistia\.\w+\/embed)/;
const VIDEO_FILE = /\.(?:mp4|webm|ogv|mov|m3u8)(?:[?#]|$)/i;

/** Site generators move the files that Markdown names by a relative path, so where those end up is unknown. */
function assetUrl({ page, url, home, plain }: Reading, value: unknown): string | undefined {
  const written = plain(isRecord(value) ? pick(value, 'src', 'url', 'path', 'image') : value);
  return page || /^(?:\/|https?:)/.test(written ?? '') ? webUrl(written, url ?? home) : undefined;
}

function inContent({ elements, document, page }: Reading): Media[] {
  if (!page) return elements.media;
  const blocks = document.sections.flatMap((section) => section.blocks);
  const content = { start: document.prose[0]?.start ?? 0, end: blocks.at(-1)?.end ?? 0 };
  return elements.media.filter((item) => encloses(content, item) || blocks.some((block) => encloses(block, item)));
}

/** The page's cover, then the first pictures of its content. */
export function imagesOf(reading: Reading): string[] {
  const covers = [
    reading.field('image', 'images', 'cover', 'coverImage', 'heroImage', 'featuredImage', 'ogImage', 'og:image'),
  ];
  const pictures = inContent(reading)
    .filter(({ tag, attributes }) => tag === 'img' && !BADGE.test(String(attributes.src)))
    .filter(({ attributes: { width, height } }) => ![width, height].some((size) => Number(size) < ICON_PIXELS))
    .map(({ attributes }) => attributes.src);
  const urls = [...covers.flat(), ...pictures].flatMap((value) => assetUrl(reading, value) ?? []);
  return [...new Set(urls)].slice(0, MOST_IMAGES);
}

/** A VideoObject needs a name, a thumbnail and an upload date. A video without them is a plain MediaObject. */
export function videosOf(reading: Reading): { video: object[]; associatedMedia: object[] } {
  const { plain, field } = reading;
  const embedded = inContent(reading).filter(({ tag, attributes }) => {
    const source = String(attributes.src);
    return tag === 'video' || VIDEO_FILE.test(source) || (tag === 'iframe' && PLAYER.test(source));
  });
  const byUrl = new Map<string, Record<string, unknown>>();
  for (const entry of [...embedded.map(({ attributes }) => attributes), field('video', 'videos')].flat()) {
    const url = assetUrl(reading, pick(entry, 'contentUrl', 'embedUrl') ?? entry);
    if (url) byUrl.set(url, { ...byUrl.get(url), ...(isRecord(entry) ? entry : {}) });
  }
  const videos: ReturnType<typeof videosOf> = { video: [], associatedMedia: [] };
  for (const [url, entry] of byUrl) {
    const name = plain(pick(entry, 'name', 'title'));
    const thumbnailUrl = assetUrl(reading, pick(entry, 'thumbnailUrl', 'thumbnail', 'poster'));
    const uploadDate = isoDateOf(pick(entry, 'uploadDate', 'date', 'dataUploadDate'));
    const common = {
      description: plain(entry.description),
      ...(VIDEO_FILE.test(url) ? { contentUrl: url } : { embedUrl: url }),
    };
    if (name && thumbnailUrl && uploadDate)
      videos.video.push(videoObject({ name, thumbnailUrl, uploadDate, ...common }));
    else videos.associatedMedia.push(thing('MediaObject', { name, thumbnailUrl, ...common }));
  }
  return videos;
}
