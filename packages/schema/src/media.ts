import { credits, type Credits } from './agent.js';
import { orText } from './fields.js';
import type { Built, DateInput, Input, Many, Maybe, Numeric, OneOrMore, Part, Types } from './input.js';
import { build, part, type Shape } from './shape.js';

type ImageFields = Credits & OneOrMore<{ contentUrl: string; url: string }>;

export type ImagesInput = Many<string | Part<'ImageObject', ImageFields>>;

export interface VideoFields extends Credits {
  name: string;
  thumbnailUrl: Many<string>;
  uploadDate: DateInput;
  /** Key moments. */
  hasPart?: Maybe<Many<Part<'Clip', { name: string; startOffset: Numeric; url: string }>>>;
}

interface GalleryFields extends Credits {
  /** The pictures, as URLs or nodes. */
  associatedMedia?: Maybe<ImagesInput>;
  image?: Maybe<ImagesInput>;
}

const IMAGE: Shape = { type: 'ImageObject', text: 'contentUrl', required: ['contentUrl or url'], fields: credits };

export const images = orText(part(IMAGE));

export const VIDEO: Shape = {
  type: 'VideoObject',
  required: ['name', 'thumbnailUrl', 'uploadDate'],
  fields: { ...credits, hasPart: part({ type: 'Clip', required: ['name', 'startOffset', 'url'] }) },
};

const GALLERY: Shape = { type: 'ImageGallery', fields: { ...credits, associatedMedia: part(IMAGE), image: images } };

/** An image. Add `creator`, `creditText`, `copyrightNotice` or `license` for Google to show its credits. */
export function imageObject<const T extends Types<'ImageObject'> = 'ImageObject'>(
  input: Input<T, ImageFields>,
): Built<T> {
  return build(IMAGE, input);
}

/** A video, with its key moments under `hasPart`. */
export function videoObject<const T extends Types<'VideoObject'> = 'VideoObject'>(
  input: Input<T, VideoFields>,
): Built<T> {
  return build(VIDEO, input);
}

/** A page of pictures. */
export function imageGallery<const T extends Types<'ImageGallery'> = 'ImageGallery'>(
  input: Input<T, GalleryFields>,
): Built<T> {
  return build(GALLERY, input);
}
