import type { Answer } from '../answer.js';

/** Reads answers from JSON Lines or CSV: all of them, or it throws with each fault at its line. `name` is the file's path. */
export function readAnswers(content: Uint8Array | string, name: string): Answer[] {
  void content;
  throw new Error(`${name}: no reader yet.`);
}
