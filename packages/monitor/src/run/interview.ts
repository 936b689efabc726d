import { setTimeout as sleep } from 'node:timers/promises';
import { reasonOf } from '@answerwright/core/internal';
import type { Answer } from '../answer.js';
import { type Assistant, AssistantError, type Reply } from '../assistants/assistant.js';
import type { Budget } from './budget.js';
import { modelName, type Probe } from './plan.js';
import type { Slots } from './slots.js';

/** What the interviews of one run share. */
export interface Session {
  concurrency: number;
  retries: number;
  timeout: number;
  budget: Budget;
  slots: Slots;
  /** Aborted when an answer could not be stored: further calls would be paid for and lost. */
  halt: AbortController;
  store(probe: Probe, answer: Answer): Promise<void>;
}

const FIRST_BACKOFF = 500;
const LONGEST_BACKOFF = 30_000;
const LONGEST_RETRY_AFTER = 120_000;
/** After this many probes in a row have run out of retries, the service is taken to be down. */
const OUTAGE = 10;

/** Puts one assistant's probes to it. */
export class Interview {
  calls = 0;
  #pausedUntil = 0;
  #failuresInARow = 0;
  /** Why the assistant is asked no more. */
  #givenUp: string | undefined;

  /** An error in place of the assistant says why it could not be set up. */
  constructor(
    readonly name: string,
    private readonly assistant: Assistant | Error,
    private readonly session: Session,
  ) {
    if (assistant instanceof Error) this.#givenUp = assistant.message;
  }

  /** Never rejects: a failure of the store halts the session. */
  async conduct(probes: readonly Probe[]): Promise<void> {
    const { concurrency, budget, slots, halt } = this.session;
    const queue = probes.values();
    const work = async (): Promise<void> => {
      for (const probe of queue) await this.#settle(probe);
    };
    await Promise.all(Array.from({ length: concurrency }, () => work().catch((thrown: unknown) => halt.abort(thrown))));
    budget.release(this.name);
    slots.leave(this.name);
  }

  /** Stores an answer or a failure. A probe that the cap allows no call for is left to the next invocation. */
  async #settle(probe: Probe): Promise<void> {
    const { budget, slots, retries, halt } = this.session;
    const { assistant, name } = this;
    let failure: AssistantError | undefined;
    let retryAt = 0;
    for (let attempts = 0; attempts <= retries && failure?.retryable !== false;) {
      if (this.#givenUp !== undefined || assistant instanceof Error || !budget.allows(name)) break;
      const wait = Math.max(retryAt, this.#pausedUntil) - performance.now();
      if (wait > 0) await sleep(wait + 1, undefined, { signal: halt.signal });
      // The slot is held until the answer is stored, so that a crash loses no more than the calls in flight.
      const outcome = await slots.hold(name, async () => {
        halt.signal.throwIfAborted();
        if (this.#givenUp !== undefined || this.#pausedUntil > performance.now() || !budget.allows(name)) return;
        const reply = await this.#call(assistant, probe.prompt);
        if (!(reply instanceof AssistantError)) await this.#store(probe, reply);
        return reply;
      });
      if (!outcome) continue;
      if (!(outcome instanceof AssistantError)) return;
      failure = outcome;
      const backoff = Math.min(FIRST_BACKOFF * 2 ** attempts++, LONGEST_BACKOFF) * (1 + Math.random() / 4);
      retryAt = performance.now() + (failure.retryAfter ?? backoff);
    }
    if (failure?.retryable && ++this.#failuresInARow >= OUTAGE)
      this.#givenUp ??= `${OUTAGE} probes in a row failed. The last: ${failure.message}`;
    const error = failure?.message ?? (this.#givenUp === undefined ? undefined : `Not asked: ${this.#givenUp}`);
    if (error === undefined) return;
    await this.#store(probe, { model: modelName(probe.assistant), text: '', cited: [], retrieved: [], error });
  }

  async #call(assistant: Assistant, prompt: string): Promise<Reply | AssistantError> {
    const { budget, timeout, halt } = this.session;
    budget.spend(this.name);
    this.calls++;
    const call = new AbortController();
    const abort = (): void => call.abort();
    const timer = setTimeout(abort, timeout);
    halt.signal.addEventListener('abort', abort);
    try {
      const reply = await assistant.ask(prompt, { signal: call.signal });
      this.#failuresInARow = 0;
      return reply;
    } catch (thrown) {
      halt.signal.throwIfAborted();
      if (call.signal.aborted) return new AssistantError(`No answer within ${timeout} ms.`, { retryable: true });
      const error = thrown instanceof AssistantError ? thrown : new AssistantError(reasonOf(thrown));
      this.#heed(error);
      return error;
    } finally {
      clearTimeout(timer);
      halt.signal.removeEventListener('abort', abort);
    }
  }

  /** Throttling and fatal errors are about the assistant, so they hold for all of its probes. */
  #heed({ fatal, retryAfter = 0, message }: AssistantError): void {
    if (fatal) this.#givenUp ??= message;
    else if (retryAfter > LONGEST_RETRY_AFTER)
      this.#givenUp ??= `The service asked for a wait of ${Math.ceil(retryAfter / 1000)} seconds.`;
    else this.#pausedUntil = Math.max(this.#pausedUntil, performance.now() + retryAfter);
  }

  async #store(probe: Probe, outcome: Reply & { error?: string }): Promise<void> {
    const { cluster, prompt } = probe;
    try {
      await this.session.store(probe, {
        ...outcome,
        assistant: this.name,
        cluster,
        prompt,
        at: new Date().toISOString(),
      });
    } catch (thrown) {
      // Before the slot passes to the next call.
      this.session.halt.abort(thrown);
      throw thrown;
    }
  }
}
