import { listAt, release } from './arrays';

const retained = new WeakSet<ArrayBufferLike>();
/** A rough size for an object or a text. */
const BYTES_OF_ITEM = 32;
/** A smaller array is copied in no time. */
const LEAST_SHARED_BYTES = 2 ** 18;

/** Every buffer that a value holds, and the number of its objects and texts. */
function contentsOf(value: unknown): { buffers: Set<ArrayBufferLike>; items: number } {
  const buffers = new Set<ArrayBufferLike>();
  const objects = new Set<object>();
  let texts = 0;
  const add = (part: unknown): void => {
    if (ArrayBuffer.isView(part)) buffers.add(part.buffer);
    else if (typeof part === 'object' && part !== null) objects.add(part);
    else if (typeof part === 'string') texts++;
  };
  add(value);
  for (const object of objects) {
    const isCollection = Array.isArray(object) || object instanceof Map || object instanceof Set;
    // Reading a coded attribute's values would expand them.
    if (!isCollection && Object.getOwnPropertyDescriptor(object, 'values')?.get) continue;
    for (const part of isCollection ? object.values() : Object.values(object)) add(part);
  }
  return { buffers, items: objects.size + texts };
}

/** Marks a value's buffers as needed on this thread. Returns about how many bytes it newly holds. */
export function retainBuffers(value: unknown): number {
  const { buffers, items } = contentsOf(value);
  let bytes = items * BYTES_OF_ITEM;
  for (const buffer of buffers) {
    if (!retained.has(buffer)) bytes += buffer.byteLength;
    retained.add(buffer);
  }
  return bytes;
}

export function isShared(buffer: ArrayBufferLike): boolean {
  return typeof SharedArrayBuffer !== 'undefined' && buffer instanceof SharedArrayBuffer;
}

let sharesNetworks = false;

/** While `read` runs on an isolated page, networks are made in shared memory, which spares copying them there. */
export async function readingToShare<Result>(read: () => Promise<Result>): Promise<Result> {
  sharesNetworks = Boolean(globalThis.crossOriginIsolated);
  try {
    return await read();
  } finally {
    sharesNetworks = false;
  }
}

/** A new array that is to be part of a network. A shared one cannot be released. */
export function networkArray<Kind extends ArrayBufferView>(
  Kind: { new (length: number): Kind; BYTES_PER_ELEMENT: number },
  length: number,
): Kind {
  const bytes = length * Kind.BYTES_PER_ELEMENT;
  if (!sharesNetworks || bytes < LEAST_SHARED_BYTES) return new Kind(length);
  return new Kind(new SharedArrayBuffer(bytes) as never);
}

/** The buffers of a value that may move to another thread. Retained ones have to be copied, and shared ones need neither. */
export function transferableBuffers(value: unknown): ArrayBuffer[] {
  return [...contentsOf(value).buffers].filter(
    (buffer) => !retained.has(buffer) && !isShared(buffer),
  ) as ArrayBuffer[];
}

/**
 * Moves the large arrays of a value into memory that threads can share, in place. Each old buffer is
 * freed before the next is copied, so nothing but the value may hold them.
 */
export function shareArrays(value: object): void {
  const holders = new Map<ArrayBufferLike, { holder: Record<string, unknown>; key: string }[]>();
  const objects = new Set([value]);
  for (const holder of objects as Set<Record<string, unknown>>) {
    // A list of names holds no arrays, and may be long.
    if (Array.isArray(holder) && typeof holder[0] !== 'object') continue;
    for (const [key, part] of Object.entries(holder)) {
      if (ArrayBuffer.isView(part)) listAt(holders, part.buffer).push({ holder, key });
      else if (typeof part === 'object' && part !== null) objects.add(part);
    }
  }
  for (const [buffer, places] of holders) {
    const sizes = places.map(({ holder, key }) => (holder[key] as Uint8Array).byteLength);
    if (isShared(buffer) || Math.max(...sizes) < LEAST_SHARED_BYTES) continue;
    const copies = new Map<unknown, unknown>();
    for (const { holder, key } of places) {
      const array = holder[key] as Uint8Array;
      if (!copies.has(array)) {
        const Kind = array.constructor as new (buffer: SharedArrayBuffer) => Uint8Array;
        const copy = new Kind(new SharedArrayBuffer(array.byteLength));
        copy.set(array);
        copies.set(array, copy);
      }
      holder[key] = copies.get(array);
    }
    release(new Uint8Array(buffer));
  }
}
