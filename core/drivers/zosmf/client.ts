/** Bounds every call of the Zowe SDK, and decides which may be repeated. */
import type { IncomingMessage } from 'node:http';
import type { RequestOptions } from 'node:https';
import { setTimeout as sleep } from 'node:timers/promises';
import { ZosmfRestClient } from '@zowe/core-for-zowe-sdk';
import { type AbstractSession, Logger, Session } from '@zowe/imperative';
import { errorCode } from '../../errors.ts';
import { failureOf, oddReply, RequestFailure } from './failure.ts';

export interface Endpoint {
  readonly host: string;
  readonly port: number;
  readonly protocol: 'http' | 'https';
  readonly basePath: string;
  readonly verify: boolean;
  /** In PEM form. */
  readonly ca: string | undefined;
  readonly user: string;
  readonly password: string;
}

/** In milliseconds. */
interface Pace {
  /** The longest that a request may go with no byte of a reply. */
  readonly silence: number;
  /** Before each further try of a read. */
  readonly retries: readonly number[];
  readonly longestPoll: number;
}

interface Attempt {
  readonly ca: string | undefined;
  readonly signal: AbortSignal;
  onReply(reply: IncomingMessage): void;
}

interface Internals {
  readonly session: AbstractSession;
  buildOptions(...args: unknown[]): RequestOptions;
  requestHandler(reply: IncomingMessage): void;
}

const attempts = new WeakMap<AbstractSession, Attempt>();

/**
 * The SDK has no option for a CA or an abort, hangs on a reply that is cut short, and sends any request again when a
 * reused socket is reset. So its client is wrapped, and each request gets a socket of its own.
 */
const internals = ZosmfRestClient.prototype as unknown as Internals;
const { buildOptions, requestHandler } = internals;
internals.buildOptions = function (this: Internals, ...args: unknown[]): RequestOptions {
  const options = buildOptions.apply(this, args);
  const attempt = attempts.get(this.session);
  if (!attempt) return options;
  // A name can hold #, which the SDK leaves bare, and at which a proxy would cut the path.
  const path = options.path?.replaceAll('#', '%23');
  return { ...options, path, agent: options.agent ?? false, ca: attempt.ca, signal: attempt.signal };
};
internals.requestHandler = function (this: Internals, reply: IncomingMessage): void {
  requestHandler.call(this, reply);
  attempts.get(this.session)?.onReply(reply);
};
// A queue with no room: the SDK's log goes nowhere.
Logger.setLogInMemory(true, 0);

export type Call<Result> = (session: AbstractSession, reply: () => IncomingMessage | undefined) => Promise<Result>;

export async function pause(milliseconds: number, signal: AbortSignal): Promise<void> {
  await sleep(milliseconds, undefined, { signal }).catch(() => signal.throwIfAborted());
}

export class Client {
  readonly pace: Pace;
  readonly place: string;
  readonly #endpoint: Endpoint;
  #wrongPassword: RequestFailure | undefined;

  constructor(endpoint: Endpoint, pace: Pace) {
    this.#endpoint = endpoint;
    this.pace = pace;
    this.place = `z/OSMF at ${endpoint.host}:${endpoint.port}`;
  }

  #hide(text: string): string {
    const { user, password } = this.#endpoint;
    const forms = [Session.getBase64Auth(user, password), password, password.toUpperCase()];
    return forms.reduce((hidden, form) => hidden.replaceAll(form, '****'), text);
  }

  async #attempt<Result>(call: Call<Result>, signal: AbortSignal): Promise<Result> {
    signal.throwIfAborted();
    // Each further try would bring the user nearer to being revoked.
    if (this.#wrongPassword) throw this.#wrongPassword;
    const { host: hostname, port, protocol, basePath, verify: rejectUnauthorized, ca, user, password } = this.#endpoint;
    const session = new Session({
      type: 'basic',
      hostname,
      port,
      protocol,
      basePath,
      rejectUnauthorized,
      user,
      password,
    });
    const own = new AbortController();
    const ended = AbortSignal.any([signal, own.signal]);
    const { silence } = this.pace;
    const timer = setTimeout(() => own.abort(oddReply(`it did not answer for ${silence / 1000} s`)), silence);
    let reply: IncomingMessage | undefined;
    const onReply = (message: IncomingMessage): void => {
      reply = message;
      message.on('data', () => timer.refresh());
      message.on('close', () => message.complete || own.abort(oddReply('its reply was cut short')));
    };
    attempts.set(session, { ca, signal: ended, onReply });
    try {
      return await new Promise<Result>((resolve, reject) => {
        ended.addEventListener('abort', () => reject(ended.reason));
        call(session, () => reply).then(resolve, reject);
      });
    } catch (error) {
      signal.throwIfAborted();
      // A fault of the disk here is none of the host's.
      if (errorCode(error) && error instanceof Error && 'syscall' in error) throw error;
      const failure = failureOf(error, (text) => this.#hide(text));
      if (failure.status === 401) this.#wrongPassword = failure;
      throw failure;
    } finally {
      clearTimeout(timer);
      own.abort();
    }
  }

  async #send<Result>(
    what: string,
    call: Call<Result>,
    signal: AbortSignal,
    waits: readonly number[],
  ): Promise<Result> {
    for (let tries = 0; ; tries++) {
      try {
        return await this.#attempt(call, signal);
      } catch (error) {
        if (!(error instanceof RequestFailure)) throw error;
        const wait = waits[tries];
        if (wait === undefined || error.outcome === 'refused')
          throw new RequestFailure(
            `Could not ${what} through ${this.place}: ${error.message}.`,
            error.outcome,
            error.status,
          );
        await pause(wait, signal);
      }
    }
  }

  /** `what` completes "Could not". */
  once<Result>(what: string, call: Call<Result>, signal: AbortSignal): Promise<Result> {
    return this.#send(what, call, signal, []);
  }

  /** Only for a call that does no harm when it is made twice. */
  retrying<Result>(what: string, call: Call<Result>, signal: AbortSignal): Promise<Result> {
    return this.#send(what, call, signal, this.pace.retries);
  }
}
