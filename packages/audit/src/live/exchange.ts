// One request and its answer. It uses node:http because `fetch` merges repeated headers and refuses some ports.
import { type Agent, type IncomingMessage, request as requestHttp } from 'node:http';
import { request as requestHttps } from 'node:https';
import { pipeline, type Readable, type Transform } from 'node:stream';
import { constants, createBrotliDecompress, createGunzip, createInflate, createInflateRaw } from 'node:zlib';
import type { Failure } from '@answerwright/core';
import { reasonOf } from '@answerwright/core/internal';

export interface Reply {
  /** 0 when no usable answer came. */
  status: number;
  /** By lower-case name. The values of a repeated header are joined by line breaks. */
  headers: Record<string, string>;
  /** Uncompressed. It is only the start when `failure` is `too-large`, or when the rest was not wanted. */
  body: Uint8Array;
  failure?: Failure;
  /** Whether asking again may end the failure. */
  transient?: boolean;
}

export interface Question {
  method: string;
  headers: Record<string, string>;
  payload?: Uint8Array;
  agent: Agent;
  timeout: number;
  signal: AbortSignal;
  /** Given the start of a 2xx body, the most bytes to read of it. With 0 the rest is dropped, which is no failure. */
  maxBytes: (start: Uint8Array, headers: Reply['headers']) => number;
}

export const NO_BODY = new Uint8Array();
const SNIFFED_BYTES = 8192;

/** By Node's error code: what to say, and whether it may pass. */
const NETWORK_ERRORS: [code: RegExp, reason: string, transient: boolean][] = [
  [/^ECONNREFUSED$/, 'the connection was refused', false],
  [/^ENOTFOUND$/, 'the host name was not found', false],
  [/^EAI_AGAIN$/, 'the host name could not be looked up', true],
  [/^E(?:HOST|NET)UNREACH$/, 'there is no route to the host', false],
  [/^ETIMEDOUT$/, 'the connection timed out', true],
  [/^(?:ECONNRESET|EPIPE|ERR_STREAM_PREMATURE_CLOSE)$/, 'the connection was cut', true],
  [/^CERT_HAS_EXPIRED$/, 'the TLS certificate has expired', false],
  [/^ERR_TLS_CERT_ALTNAME_INVALID$/, 'the TLS certificate is for another host', false],
  [/SELF_SIGNED_CERT/, 'the TLS certificate is self-signed (to trust it, name its file in NODE_EXTRA_CA_CERTS)', false],
  [/CERT|^UNABLE_TO_/, 'the TLS certificate is not trusted for this host', false],
  [/^(?:EPROTO$|ERR_SSL_)/, 'the TLS handshake failed', false],
  [/^HPE_/, 'the answer is not valid HTTP', false],
  [/^(?:Z_|ERR__ERROR_)/, 'the body is not compressed as its Content-Encoding says', false],
];

export function isSuccess(status: number): boolean {
  return status >= 200 && status < 300;
}

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

export function tooLarge(maxBytes: number): Failure {
  return { kind: 'too-large', reason: `the body is larger than ${maxBytes} bytes` };
}

export function noReply(failure: Failure, transient = false): Reply {
  return { status: 0, headers: {}, body: NO_BODY, failure, transient };
}

/** Sends one request and follows no redirect. It never rejects. */
export async function exchange(url: string, question: Question): Promise<Reply> {
  const { method, headers, payload, agent, timeout, signal } = question;
  let timer: NodeJS.Timeout | undefined;
  let late = false;
  try {
    const send = url.startsWith('https:') ? requestHttps : requestHttp;
    const request = send(url, { method, headers, agent, signal, maxHeaderSize: 256 * 1024 });
    timer = setTimeout(() => {
      late = true;
      request.destroy(new Error('Timed out.'));
    }, timeout);
    const response = await new Promise<IncomingMessage>((resolve, reject) => {
      request.on('response', resolve).on('error', reject);
      request.on('close', () => reject(Object.assign(new Error('Closed.'), { code: 'ECONNRESET' })));
      request.end(payload);
    });
    const reply = await readReply(response, question);
    // A body with no stated length seems to end well when its connection is closed.
    if (!late) return reply;
  } catch (thrown) {
    const code = thrown instanceof Error && 'code' in thrown ? String(thrown.code) : '';
    const [, reason = `the request failed (${code || reasonOf(thrown)})`, transient] =
      NETWORK_ERRORS.find(([pattern]) => pattern.test(code)) ?? [];
    if (!late) return noReply({ kind: 'network', reason }, transient);
  } finally {
    clearTimeout(timer);
  }
  return noReply({ kind: 'timeout', reason: `no complete answer came within ${timeout} ms` }, true);
}

async function readReply(response: IncomingMessage, { method, maxBytes }: Question): Promise<Reply> {
  const status = response.statusCode ?? 0;
  const headers = Object.fromEntries(
    Object.entries(response.headersDistinct).map(([name, values = []]) => [name, values.join('\n')]),
  );
  if (method === 'HEAD' || !isSuccess(status)) {
    // A body that has already arrived is drained, which keeps the connection for the next request.
    if (response.complete || method === 'HEAD') response.on('error', () => undefined).resume();
    else response.destroy();
    return { status, headers, body: NO_BODY };
  }
  const chunks: Buffer[] = [];
  let size = 0;
  let limit: number | undefined;
  for await (const chunk of (await decompressed(response)) as AsyncIterable<Buffer>) {
    chunks.push(chunk);
    size += chunk.length;
    if (size >= SNIFFED_BYTES) limit ??= maxBytes(Buffer.concat(chunks), headers);
    if (limit !== undefined && size > limit) break;
  }
  if (!response.complete) response.destroy();
  const body = Buffer.concat(chunks);
  limit ??= maxBytes(body, headers);
  return { status, headers, body, failure: limit > 0 && size > limit ? tooLarge(limit) : undefined };
}

/** Like browsers, it takes deflate with or without its zlib wrapper, and a stream that lacks its trailer. */
async function decompressed(response: IncomingMessage): Promise<Readable> {
  const coding = response.headers['content-encoding']?.trim().toLowerCase() ?? '';
  if (!/^(?:(?:x-)?gzip|deflate|br)$/.test(coding)) return response;
  const chunks = (response as AsyncIterable<Buffer>)[Symbol.asyncIterator]();
  const first = await chunks.next();
  const start = first.done ? Buffer.alloc(0) : first.value;
  const lenient = { finishFlush: constants.Z_SYNC_FLUSH };
  let decoder: Transform;
  if (coding === 'br') decoder = createBrotliDecompress({ finishFlush: constants.BROTLI_OPERATION_FLUSH });
  else if (coding !== 'deflate') decoder = createGunzip(lenient);
  else decoder = ((start[0] ?? 0) & 0x0f) === 8 ? createInflate(lenient) : createInflateRaw(lenient);
  async function* whole(): AsyncGenerator<Buffer> {
    yield start;
    yield* { [Symbol.asyncIterator]: () => chunks };
  }
  return pipeline(whole(), decoder, () => undefined);
}
