import { excerpt, isRecord, reasonOf } from '@answerwright/core/internal';

/** Why an assistant gave no answer. The message holds no key, and there is no `cause` that could. */
export class AssistantError extends Error {
  override name = 'AssistantError';
  /** The same call may work later. */
  readonly retryable: boolean;
  /** How long the service asked us to wait, in milliseconds. */
  readonly retryAfter: number | undefined;
  /** No call to this assistant will work: a missing or bad key, no such model, no credit. */
  readonly fatal: boolean;

  constructor(message: string, kind: { retryable?: boolean; retryAfter?: number | undefined; fatal?: boolean } = {}) {
    super(message);
    this.retryable = kind.retryable ?? false;
    this.retryAfter = kind.retryAfter;
    this.fatal = kind.fatal ?? false;
  }
}

/** A reply that is no answer, under the names that the SDK's errors use. */
export interface Refusal {
  statusCode: number;
  responseHeaders?: Record<string, string>;
  responseBody?: string;
}

interface Call {
  signal: AbortSignal | undefined;
  keyVariable: string | undefined;
  redact: (text: string) => string;
}

// Google reports a bad key, Anthropic a lack of credit, and OpenAI an unknown model, with status 400.
const BAD_KEY = /API_KEY_INVALID|API key (?:not valid|expired)|invalid.api.key/i;
const NO_CREDIT = /insufficient_quota|credit balance/i;
const NO_MODEL =
  /model_not_found|(?:invalid|unknown|unsupported).(?:model|preset)|model\b.{0,80}(?:does not exist|not found|not supported)|not supported with/i;

export const cutShort = (): AssistantError =>
  new AssistantError('The answer was cut short, so it is not judged: its last figure may be incomplete.');

/** JSON may escape any character of an echoed key, so the message is decoded before it is redacted. */
function explanationIn(body: string): string {
  let data: unknown;
  try {
    data = JSON.parse(body);
  } catch {
    return /^\s*[<{[]/.test(body) ? '' : body;
  }
  while (Array.isArray(data) || isRecord(data)) {
    data = Array.isArray(data) ? (data[0] as unknown) : (data.error ?? data.message ?? data.detail);
  }
  return typeof data === 'string' ? data : '';
}

function waitOf({ responseHeaders: headers = {}, responseBody = '' }: Refusal): number | undefined {
  const after = headers['retry-after'] ?? /"retryDelay":\s*"([\d.]+)s"/.exec(responseBody)?.[1] ?? '';
  const wait = [
    Number.parseFloat(headers['retry-after-ms'] ?? ''),
    /^[\d.]+$/.test(after) ? Number(after) * 1000 : NaN,
    /[a-z]/i.test(after) ? Date.parse(after) - Date.now() : NaN,
  ].find(Number.isFinite);
  return wait === undefined ? undefined : Math.max(0, wait);
}

function fromRefusal(refusal: Refusal, { keyVariable, redact }: Call): AssistantError {
  const { statusCode: status, responseBody: body = '' } = refusal;
  const said = excerpt(redact(explanationIn(body)), 300);
  const told = (cause: string): string => `${cause} (HTTP ${status})${said ? `: ${said}` : '.'}`;
  const fatal = (cause: string): AssistantError => new AssistantError(told(cause), { fatal: true });
  const passing = (cause: string): AssistantError =>
    new AssistantError(told(cause), { retryable: true, retryAfter: waitOf(refusal) });

  if (status < 300) return passing('The reply is not an answer in the provider’s format');
  if (status < 400) return fatal('`baseURL` redirects, and a key is not sent on; set it to the final address');
  if (status === 402 || NO_CREDIT.test(body)) return fatal('The account has no credit left');
  if (status === 401 || status === 403 || (status === 400 && BAD_KEY.test(body)))
    return fatal(keyVariable ? `The key in ${keyVariable} was refused` : 'The service wants a valid key');
  if (status === 404 || status === 405) return fatal('There is no such model at this address');
  if (status === 400 && NO_MODEL.test(body)) return fatal('The model is unknown, or cannot be used this way');
  if (status === 429) return passing('The service is throttling calls');
  if (status === 408 || status === 409 || status >= 500) return passing('The service failed');
  return new AssistantError(told('The request was refused'));
}

function causesOf(thrown: unknown, depth = 5): Record<string, unknown>[] {
  return isRecord(thrown) && depth > 0 ? [thrown, ...causesOf(thrown.cause, depth - 1)] : [];
}

/** Whatever a call threw, as a new error that keeps nothing of the request and no key. */
export function failureOf(thrown: unknown, call: Call): AssistantError {
  const { signal, redact } = call;
  if (signal?.aborted) {
    const late = causesOf(signal.reason)[0]?.name === 'TimeoutError';
    return new AssistantError(late ? 'No answer came in time.' : 'The call was cancelled.', { retryable: late });
  }
  if (thrown instanceof AssistantError) return new AssistantError(redact(thrown.message), thrown);
  const causes = causesOf(thrown);
  const code = causes.map((cause) => cause.code).find((code) => typeof code === 'string');
  const [first] = causes;
  if (code && /CERT|SSL/.test(code))
    return new AssistantError(`The connection is not secure (${code}).`, { fatal: true });
  if (code && /^(?:E[A-Z]+|EAI_AGAIN|UND_ERR_\w+)$/.test(code))
    return new AssistantError(`The connection failed (${code}).`, { retryable: true });
  if (typeof first?.statusCode === 'number') return fromRefusal(first as unknown as Refusal, call);
  return new AssistantError(excerpt(redact(reasonOf(thrown)), 300) || 'The call failed.', {
    retryable: first?.isRetryable === true,
    fatal: /^AI_(?:LoadAPIKey|LoadSetting|NoSuchModel|UnsupportedModelVersion)Error$/.test(String(first?.name)),
  });
}
