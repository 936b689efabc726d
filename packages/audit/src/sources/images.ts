import { imageSize } from 'image-size';
import type { ImageFacts } from '../site/survey-data.js';

export function measureImage(bytes: Uint8Array): ImageFacts {
  try {
    const { type, width, height } = imageSize(bytes);
    return { type, width, height, bytes: bytes.length };
  } catch {
    return { bytes: bytes.length };
  }
}
