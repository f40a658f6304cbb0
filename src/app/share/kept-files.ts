// A page cannot read a dropped file again after a reload, so each tab stores a copy in IndexedDB.
import type { LoadRequest } from '../../viewer/loader';

const STORE = 'files';
const KEPT_MILLISECONDS = 7 * 24 * 3600 * 1000;

function resultOf<Result>(request: IDBRequest<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

async function inStore<Result>(
  use: (store: IDBObjectStore) => IDBRequest<Result>,
): Promise<Result> {
  const opening = indexedDB.open('gingham', 1);
  opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
  const database = await resultOf(opening);
  try {
    const transaction = database.transaction(STORE, 'readwrite');
    // Keys begin with a timestamp, so one range deletes all that have expired.
    const store = transaction.objectStore(STORE);
    store.delete(IDBKeyRange.upperBound((Date.now() - KEPT_MILLISECONDS).toString(36)));
    const request = use(store);
    return await new Promise((resolve, reject) => {
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = () => reject(transaction.error);
    });
  } finally {
    database.close();
  }
}

export function newKey(): string {
  return Date.now().toString(36) + crypto.getRandomValues(new Uint32Array(1))[0].toString(36);
}

export async function keep(key: string, opened: LoadRequest): Promise<void> {
  await inStore((store) => store.put(opened, key));
}

export function recall(key: string): Promise<LoadRequest | undefined> {
  return inStore<LoadRequest | undefined>((store) => store.get(key)).catch(() => undefined);
}

export function forget(key: string): void {
  inStore((store) => store.delete(key)).catch(() => undefined);
}
