import { version } from '../../package.json';
import { OptionError, ReadError } from '../core/errors';
import type { Supervision } from '../core/task';
import { counted } from '../core/wording';
import { inFile } from '../formats/errors';
import { type Bytes, chunksOf, withinSizeLimit } from '../formats/source';
import { type Addressed, baseAddressOf, IN_NODE } from './addresses';
import { ServiceError } from './errors';
import type { ServiceOptions } from './options';
import { complaintIn } from './replies';
import { inTurn, pauseFor } from './turns';

/** How Gingham names itself to services that ask. */
export const CALLER = 'gingham';

const USUAL_TIMEOUT_SECONDS = 120;
const RETRY_SECONDS = { usual: 2, longest: 30 };
const PASSING_STATUSES = [429, 500, 502, 503, 504];

interface Call {
  /** What the user is told meanwhile. */
  stage: string;
  /** A form or JSON to post. A form needs no preflight. */
  body?: URLSearchParams | object;
  accept?: string;
  /** The errors that some statuses stand for, given what the service said. */
  statuses?: Record<number, (complaint: string) => ServiceError>;
}

/** Status 0 stands for a connection that failed or broke. */
interface Reply {
  status: number;
  body: Blob;
  retryAfter: string | null;
}

/** What a connection needs to know of its service. */
export interface Host extends Addressed {
  /** The least time from the end of one call to the start of the next. */
  pauseMilliseconds: number;
}

/** `Retry-After` holds seconds or a date. */
function secondsBeforeRetry({ retryAfter }: Reply): number {
  if (!retryAfter) return RETRY_SECONDS.usual;
  const seconds = /^\d+$/.test(retryAfter)
    ? Number(retryAfter)
    : (Date.parse(retryAfter) - Date.now()) / 1000;
  return Number.isNaN(seconds) ? RETRY_SECONDS.usual : Math.max(1, Math.ceil(seconds));
}

const mayPass = ({ status }: Reply): boolean => status === 0 || PASSING_STATUSES.includes(status);

/** Makes the calls for one question: in turn, with a time-out, and with at most one retry among them. */
export class Connection {
  readonly base: string;
  readonly host: string;
  private readonly timeout: number;
  private hasRetried = false;

  constructor(
    private readonly service: Host,
    private readonly options: ServiceOptions & Supervision,
  ) {
    this.base = baseAddressOf(service, options);
    this.host = new URL(this.base).host;
    this.timeout = options.timeout ?? USUAL_TIMEOUT_SECONDS;
    if (!(this.timeout > 0 && this.timeout <= 86_400))
      throw new OptionError('The time-out must be a number of seconds, above 0 and up to 86,400.');
  }

  get signal(): AbortSignal | undefined {
    return this.options.signal;
  }

  /** The body of a reply with a good status. Anything else is a `ServiceError`. */
  async call(path: string, call: Call): Promise<Blob> {
    const { title, pauseMilliseconds } = this.service;
    this.tell(call.stage);
    const reply = await inTurn(this.base, pauseMilliseconds, this.signal, async () => {
      const first = await this.attempt(path, call);
      const seconds = secondsBeforeRetry(first);
      if (!mayPass(first) || this.hasRetried || seconds > RETRY_SECONDS.longest) return first;
      this.hasRetried = true;
      this.tell(`${title} could not answer. Trying once more after ${counted(seconds, 'second')}`);
      await pauseFor(seconds * 1000, this.signal);
      this.tell(`${call.stage} once more`);
      return this.attempt(path, call);
    });
    if (reply.status >= 200 && reply.status < 300) return reply.body;
    const complaint = await complaintIn(reply.body);
    throw call.statuses?.[reply.status]?.(complaint) ?? this.errorFor(reply, complaint);
  }

  private tell(stage: string, fraction: number | null = null): void {
    this.options.onProgress?.({ stage, fraction });
  }

  private async attempt(path: string, call: Call): Promise<Reply> {
    const stop = new AbortController();
    const abort = (): void => stop.abort();
    this.signal?.throwIfAborted();
    this.signal?.addEventListener('abort', abort);
    // Only silence counts, so that a large download may take as long as it needs.
    let timer = setTimeout(abort, this.timeout * 1000);
    let response: Response | undefined;
    try {
      response = await fetch(this.base + path, { ...requestFor(call), signal: stop.signal });
      const total = Number(response.headers.get('content-length'));
      const parts: Bytes[] = [];
      let received = 0;
      for await (const chunk of withinSizeLimit(chunksOf(response.body ?? new Blob().stream()))) {
        clearTimeout(timer);
        timer = setTimeout(abort, this.timeout * 1000);
        parts.push(chunk);
        received += chunk.length;
        if (response.ok) this.tell(call.stage, received <= total ? received / total : null);
      }
      const retryAfter = response.headers.get('retry-after');
      return { status: response.status, body: new Blob(parts), retryAfter };
    } catch (error) {
      this.signal?.throwIfAborted();
      if (error instanceof ReadError) throw inFile(`${this.service.title}'s answer`, error);
      if (stop.signal.aborted) throw this.timedOut();
      // A second try would be refused as the first was.
      if (!response && !IN_NODE) throw this.blocked();
      return { status: 0, body: new Blob(), retryAfter: null };
    } finally {
      clearTimeout(timer);
      this.signal?.removeEventListener('abort', abort);
    }
  }

  private timedOut(): ServiceError {
    const longer = IN_NODE ? ', or allow more time with --timeout' : '';
    return new ServiceError(
      'timeout',
      `${this.service.title} sent nothing for ${counted(this.timeout, 'second')}. Try again later or ask for less${longer}.`,
    );
  }

  private blocked(): ServiceError {
    return new ServiceError(
      'blocked',
      `This page could not call ${this.service.title}. It may not answer web pages (CORS), or ${this.host} is out of reach.`,
    );
  }

  private errorFor(reply: Reply, complaint: string): ServiceError {
    const { title } = this.service;
    const { status } = reply;
    if (status === 0) {
      return new ServiceError(
        'unreachable',
        `The connection to ${title} at ${this.host} failed. Check your network, or try again later.`,
      );
    }
    if (!mayPass(reply)) {
      const advice =
        status === 404 ? `Check that its address is ${this.base}` : 'Check what you asked for';
      return new ServiceError(
        'refused',
        `${title} refused the request, with status ${status}. ${complaint}${advice}, or choose another database.`,
      );
    }
    const seconds = secondsBeforeRetry(reply);
    const when =
      seconds > RETRY_SECONDS.longest
        ? `in ${counted(Math.ceil(seconds / 60), 'minute')}`
        : 'later';
    const state = status === 429 ? 'has had too many requests' : 'is not working at present';
    return new ServiceError(
      'busy',
      `${title} ${state} (status ${status}). ${complaint}Try again ${when}, or choose another database.`,
    );
  }
}

function requestFor({ body, accept }: Call): RequestInit {
  const isJson = body !== undefined && !(body instanceof URLSearchParams);
  return {
    method: body ? 'POST' : 'GET',
    body: isJson ? JSON.stringify(body) : body,
    headers: {
      ...(isJson && { 'Content-Type': 'application/json' }),
      ...(accept && { Accept: accept }),
      ...(IN_NODE && { 'User-Agent': `${CALLER}/${version}` }),
    },
    // A service gets the question, and neither cookies nor the page's address.
    credentials: 'omit',
    referrerPolicy: 'no-referrer',
  };
}
