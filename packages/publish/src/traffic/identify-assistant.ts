/** An assistant whose answers link to sites. */
export interface KnownAssistant {
  readonly name: string;
  readonly operator: string;
}

/**
 * Where assistants' links come from, as read on 2026-12-21 in AIAssistants.yml of
 * github.com/matomo-org/searchengine-and-social-list at 02a8125. Hosts that serve more than an assistant are left out.
 */
const ASSISTANTS: readonly (KnownAssistant & { hosts: readonly string[] })[] = [
  { name: 'ChatGPT', operator: 'OpenAI', hosts: ['chatgpt.com', 'chat.openai.com'] },
  { name: 'Claude', operator: 'Anthropic', hosts: ['claude.ai'] },
  { name: 'Copilot', operator: 'Microsoft', hosts: ['copilot.microsoft.com'] },
  { name: 'DeepSeek', operator: 'DeepSeek', hosts: ['chat.deepseek.com'] },
  { name: 'Gemini', operator: 'Google', hosts: ['gemini.google.com', 'bard.google.com'] },
  { name: 'Grok', operator: 'xAI', hosts: ['grok.com'] },
  { name: 'Le Chat', operator: 'Mistral', hosts: ['chat.mistral.ai'] },
  { name: 'Meta AI', operator: 'Meta', hosts: ['meta.ai'] },
  { name: 'NotebookLM', operator: 'Google', hosts: ['notebooklm.google.com'] },
  { name: 'Perplexity', operator: 'Perplexity', hosts: ['perplexity.ai'] },
  { name: 'Qwen', operator: 'Alibaba', hosts: ['chat.qwen.ai'] },
  { name: 'You.com', operator: 'You.com', hosts: ['you.com'] },
];

/** The assistant that sent a visitor, from a `Referer` header, `document.referrer`, or a host as in `utm_source`. */
export function identifyAssistant(referrer: string | URL | null | undefined): KnownAssistant | undefined {
  const written = String(referrer ?? '').trim();
  const url = /^[a-z][a-z\d+.-]*:\/\//i.test(written) ? written : `https://${written}`;
  const host = URL.canParse(url) ? new URL(url).hostname.replace(/^www\.|\.$/g, '') : '';
  const found = ASSISTANTS.find(({ hosts }) => hosts.includes(host));
  return found && { name: found.name, operator: found.operator };
}
