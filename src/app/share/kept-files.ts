// A page cannot read a dropped file again after a reload, so each tab stores a copy in IndexedDB.
import { signal } from '@preact/signals';
import { sumOf } from '../../core/arrays';
import type { LoadRequest } from '../../viewer/loader';

const STORE = 'files';
const KEPT_MILLISECONDS = 7 * 24 * 3600 * 1000;
/** The most that one tab keeps. */
const MOST_BYTES = 200e6;
const SWITCH_KEY = 'gingham.keepsNoFiles';

function isSwitchedOn(): boolean {
  try {
    return localStorage.getItem(SWITCH_KEY) === null;
  } catch {
    return true;
  }
}

/** False on a shared computer. The switch holds for all tabs. */
export const keepsFiles = signal(isSwitchedOn());
addEventListener('storage', () => (keepsFiles.value = isSwitchedOn()));

function openDatabase(): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    const opening = indexedDB.open('gingham', 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
    opening.onsuccess = () => resolve(opening.result);
    opening.onerror = () => reject(opening.error);
  });
}

async function inStore<Result>(
  use: (store: IDBObjectStore) => IDBRequest<Result>,
  opened?: IDBDatabase,
): Promise<Result> {
  const database = opened ?? (await openDatabase());
  try {
    const transaction = database.transaction(STORE, 'readwrite');
    // Keys begin with a timestamp, so one range deletes all that have expired.
    const store = transaction.objectStore(STORE);
    store.delete(IDBKeyRange.upperBound((Date.now() - KEPT_MILLISECONDS).toString(36)));
    const request = use(store);
    // Without this, a reload in the next moment would undo it.
    transaction.commit();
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

function isKeepable({ input, options }: LoadRequest): boolean {
  const parts: unknown[] = [input, ...Object.values(options)].flat();
  const bytes = sumOf(
    parts,
    (part) => (part as Blob)?.size ?? (part as ArrayBuffer)?.byteLength ?? 0,
  );
  return keepsFiles.value && bytes <= MOST_BYTES;
}

/** Stores a request once `due` gives it, and resolves to whether there is a copy. Null stores nothing. */
export async function keep(key: string, due: Promise<LoadRequest | null>): Promise<boolean> {
  if (!keepsFiles.value) return false;
  try {
    // The database opens meanwhile, so that the copy starts the moment that it is due.
    const [database, request] = await Promise.all([openDatabase(), due]);
    const isKept = request !== null && isKeepable(request);
    if (isKept) await inStore((store) => store.put(request, key), database);
    else database.close();
    return isKept;
  } catch {
    return false;
  }
}

export function recall(key: string): Promise<LoadRequest | undefined> {
  return inStore<LoadRequest | undefined>((store) => store.get(key)).catch(() => undefined);
}

export function forget(key: string): void {
  inStore((store) => store.delete(key)).catch(() => undefined);
}

/** Turning it off also deletes the copies of all tabs. */
export async function setKeepsFiles(keeps: boolean): Promise<void> {
  keepsFiles.value = keeps;
  try {
    if (keeps) localStorage.removeItem(SWITCH_KEY);
    else localStorage.setItem(SWITCH_KEY, 'true');
  } finally {
    if (!keeps) await inStore((store) => store.clear());
  }
}
