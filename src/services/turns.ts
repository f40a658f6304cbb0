// Calls to one address go one at a time and with a pause between, whichever viewer makes them.

/** By address: when the latest call ended, once it has. */
const lastEnds = new Map<string, Promise<number>>();

/** Settles as `work` does, or rejects as soon as the signal comes. */
async function unlessCancelled<Result>(
  work: Promise<Result>,
  signal?: AbortSignal,
): Promise<Result> {
  signal?.throwIfAborted();
  const listening = new AbortController();
  return new Promise<Result>((resolve, reject) => {
    signal?.addEventListener('abort', () => reject(signal.reason), { signal: listening.signal });
    work.then(resolve, reject);
  }).finally(() => listening.abort());
}

export async function pauseFor(milliseconds: number, signal?: AbortSignal): Promise<void> {
  let timer: ReturnType<typeof setTimeout>;
  const passed = new Promise(
    (resume) => (timer = setTimeout(resume, Math.max(0, Math.ceil(milliseconds) + 1))),
  );
  await unlessCancelled(passed, signal).finally(() => clearTimeout(timer));
}

export function inTurn<Result>(
  address: string,
  pauseMilliseconds: number,
  signal: AbortSignal | undefined,
  call: () => Promise<Result>,
): Promise<Result> {
  const before = lastEnds.get(address) ?? Promise.resolve(-Infinity);
  const result = unlessCancelled(before, signal)
    .then((end) => pauseFor(end + pauseMilliseconds - performance.now(), signal))
    .then(call);
  // A call that is cancelled while it waits must not let the next one overtake the one before.
  lastEnds.set(
    address,
    Promise.allSettled([before, result]).then(() => performance.now()),
  );
  return result;
}
