import { CRAWLERS } from '@answerwright/core/internal';
import { identifyAssistant, identifyCrawler } from '@answerwright/publish';
import { expect, test } from 'vitest';

const WEBKIT = 'Mozilla/5.0 AppleWebKit/537.36 (KHTML, like Gecko';

test.each([
  [`${WEBKIT}); compatible; ChatGPT-User/1.0; +https://openai.com/bot`, 'ChatGPT-User'],
  [`${WEBKIT}; compatible; ClaudeBot/1.0; +claudebot@anthropic.com)`, 'ClaudeBot'],
  [`${WEBKIT}; compatible; Claude-User/1.0; +claudebot@anthropic.com)`, 'Claude-User'],
  ['Mozilla/5.0 (compatible; Bytespider; spider-feedback@bytedance.com)', 'Bytespider'],
  ['Googlebot-Image/1.0', 'Googlebot'],
  [`${WEBKIT}) Chrome/140.0.0.0 Safari/537.36`, undefined],
  ['Reader/1.0 (+https://reader.example/gptbot)', undefined],
  ['NotGPTBot/1.0', undefined],
  [null, undefined],
])('the user agent %s', (header, token) => expect(identifyCrawler(header)?.token).toBe(token));

test('knows every crawler that fetches, in any case', () => {
  for (const { token, operator, purpose, fetches } of CRAWLERS)
    expect(identifyCrawler(`${token.toUpperCase()}/1.0`)).toEqual(fetches ? { token, operator, purpose } : undefined);
});

test.each([
  ['https://chatgpt.com/', 'ChatGPT'],
  ['chatgpt.com', 'ChatGPT'],
  ['https://WWW.Perplexity.ai/search/tides', 'Perplexity'],
  [new URL('https://gemini.google.com/app'), 'Gemini'],
  ['https://www.google.com/', undefined],
  ['https://chatgpt.com.other.example/', undefined],
  ['https://claude.ai@other.example/?from=claude.ai', undefined],
  ['not a URL', undefined],
  [null, undefined],
])('the referrer %s', (referrer, name) => expect(identifyAssistant(referrer)?.name).toBe(name));
