const retained = new WeakSet<ArrayBufferLike>();
/** A rough size for an object or a text. */
const BYTES_OF_ITEM = 32;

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

/** The buffers of a value that may move to another thread. Retained ones have to be copied. */
export function transferableBuffers(value: unknown): ArrayBuffer[] {
  return [...contentsOf(value).buffers].filter((buffer) => !retained.has(buffer)) as ArrayBuffer[];
}
