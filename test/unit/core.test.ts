import { describe, expect, test } from 'vitest';
import { transferableBuffers } from '../../src/core/buffers';
import { OptionError } from '../../src/core/errors';
import { Memo } from '../../src/core/memo';
import { runInSlices } from '../../src/core/task';
import { serveWorker, WorkerClient, WorkerDiedError } from '../../src/core/worker';

function busy(milliseconds) {
  for (const until = performance.now() + milliseconds; performance.now() < until;);
}

describe('the memo', () => {
  test('keeps a costly result through many cheap ones, and forgets those', () => {
    const memo = new Memo();
    memo.get('order', () => busy(150));
    for (let step = 0; step < 100; step++) memo.get(`slider ${step}`, () => step);
    const kept = Array.from({ length: 100 }, (_, step) => memo.isDone(`slider ${step}`));
    expect(memo.isDone('order')).toBe(true);
    expect(kept.slice(-12)).toEqual(Array(12).fill(true));
    expect(kept.filter(Boolean).length).toBeLessThan(30);
  });

  test('lets a costly result go if it is old and very large', () => {
    const memo = new Memo();
    memo.get('large', () => (busy(20), new Uint8Array(1e8)));
    for (let step = 0; step < 13; step++) memo.get(`small ${step}`, () => step);
    expect(memo.isDone('large')).toBe(false);
  });

  test('keeps its buffers from being transferred, however a scene reaches them', () => {
    const { byName } = new Memo().get('key', () => ({
      byName: new Map([['a', [new Uint32Array(4)]]]),
    }));
    const fresh = new Uint8Array(2);
    const scene = { fresh, details: [{ part: byName.get('a')[0].subarray(1) }] };
    const buffers = transferableBuffers(scene);
    expect(buffers).toHaveLength(1);
    expect(buffers[0]).toBe(fresh.buffer);
  });
});

describe('the worker client', () => {
  function connect(service) {
    const { port1, port2 } = new MessageChannel();
    serveWorker(service, port2);
    port1.start();
    return [new WorkerClient(Object.assign(port1, { terminate: () => port1.close() })), port1];
  }

  function* endless() {
    for (;;) yield 0.5;
  }

  test('passes on progress, and stops the work of a cancelled call', async () => {
    let outcome;
    const [client] = connect({
      run: (_, supervision) =>
        runInSlices(endless(), supervision).catch(({ name }) => (outcome = name)),
      outcome: () => outcome,
    });
    const stopping = new AbortController();
    const onProgress = (fraction) => fraction === 0.5 && stopping.abort();
    await expect(
      client.call('run', null, { signal: stopping.signal, onProgress }),
    ).rejects.toMatchObject({ name: 'AbortError' });
    await expect.poll(() => client.call('outcome', null), { timeout: 30_000 }).toBe('AbortError');
    client.end();
  });

  test('rejects open and later calls when the worker dies', async () => {
    const [client, port] = connect({ hang: () => new Promise(() => undefined) });
    const open = client.call('hang', null);
    port.dispatchEvent(new Event('error'));
    await expect(open).rejects.toBeInstanceOf(WorkerDiedError);
    await expect(client.call('hang', null)).rejects.toBeInstanceOf(WorkerDiedError);
  });

  test('gives an error of reading its class back', async () => {
    const [client] = connect({ read: () => Promise.reject(new OptionError('No such column.')) });
    await expect(client.call('read', null)).rejects.toBeInstanceOf(OptionError);
    client.end();
  });
});
