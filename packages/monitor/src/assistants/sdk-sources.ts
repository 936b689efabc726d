// The SDK lists cited and merely retrieved pages alike as `sources`. They are told apart here by what each provider
// leaves in the result, not by the config, so that it works for model objects too.
import type { generateText } from 'ai';
import { z } from 'zod';
import type { Sources } from './sources.js';

export type Generated = Pick<Awaited<ReturnType<typeof generateText>>, 'content' | 'sources' | 'providerMetadata'>;

const grounded = z.object({
  groundingMetadata: z.object({
    groundingChunks: z.array(z.object({ web: z.object({ uri: z.string(), title: z.string().nullish() }).nullish() })),
    groundingSupports: z.array(z.object({ groundingChunkIndices: z.array(z.number()).nullish() })).nullish(),
  }),
});

const openAiSearch = z.object({
  action: z.object({ url: z.string().nullish() }).optional(),
  sources: z.array(z.object({ url: z.string().optional() })).optional(),
});

/** Gemini gives a redirect, with the page's domain as its title. We keep the domain and do not follow the redirect. */
function behindRedirect(uri: string, title: string): string {
  const hidden = uri.startsWith('https://vertexaisearch.cloud.google.com/');
  return hidden && /^(?:[\p{L}\d-]+\.)+\p{L}[\p{L}\d-]+$/u.test(title) ? `https://${title}/` : uri;
}

/** Gemini's chunks are what it found. Its supports tie some of them to the text. */
function fromGrounding({ groundingChunks, groundingSupports }: z.infer<typeof grounded>['groundingMetadata']): Sources {
  const urls = groundingChunks.map(({ web }) => (web ? [behindRedirect(web.uri, web.title ?? '')] : []));
  const used = (groundingSupports ?? []).flatMap(({ groundingChunkIndices }) => groundingChunkIndices ?? []);
  return { cited: used.flatMap((index) => urls[index] ?? []), retrieved: urls.flat() };
}

export function sourcesOf({ content, sources, providerMetadata = {} }: Generated): Sources {
  for (const metadata of Object.values(providerMetadata)) {
    const { data } = grounded.safeParse(metadata);
    if (data) return fromGrounding(data.groundingMetadata);
  }
  const cited: string[] = [];
  const retrieved: string[] = [];
  for (const source of sources) {
    if (source.sourceType !== 'url') continue;
    const anthropic = source.providerMetadata?.anthropic;
    (anthropic && !('citedText' in anthropic) ? retrieved : cited).push(source.url);
  }
  for (const part of content) {
    const search = part.type === 'tool-result' ? openAiSearch.safeParse(part.output).data : undefined;
    retrieved.push(...[search?.action, ...(search?.sources ?? [])].flatMap((page) => page?.url ?? []));
  }
  return { cited, retrieved };
}
