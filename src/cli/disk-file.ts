import { closeSync, fstatSync, openAsBlob, openSync, readSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import { setImmediate } from 'node:timers/promises';
import { clamp } from '../core/arrays';
import type { DirectBlob } from '../formats/source';

/** Node's own blobs count their bytes in 32 bits. */
const MOST_BLOB_BYTES = 2 ** 32 - 1;

interface Stretch {
  path: string;
  modified: number;
  from: number;
  to: number;
}

/** A file on disk, or a slice of one. Node's own blob of it reads slowly, and not past 4 GiB. */
export class DiskFile extends File implements DirectBlob {
  private constructor(
    private readonly whole: Blob | null,
    private readonly stretch: Stretch,
    name: string,
  ) {
    super(whole ? [whole.slice(stretch.from, stretch.to)] : [], name);
    Object.defineProperty(this, 'size', { value: stretch.to - stretch.from });
  }

  static async at(path: string, name: string): Promise<DiskFile> {
    const { size, mtimeMs } = await stat(path);
    const whole = size <= MOST_BLOB_BYTES ? await openAsBlob(path) : null;
    return new DiskFile(whole, { path, modified: mtimeMs, from: 0, to: size }, name);
  }

  override slice(start = 0, end = this.size): Blob {
    const { stretch, size } = this;
    const [from, to] = [start, end].map(
      (at) => stretch.from + clamp(at < 0 ? size + at : at, 0, size),
    );
    return new DiskFile(this.whole, { ...stretch, from, to: Math.max(from, to) }, this.name);
  }

  override async arrayBuffer(): Promise<ArrayBuffer> {
    const bytes = new Uint8Array(this.size);
    await this.readInto(0, bytes);
    return bytes.buffer;
  }

  override stream(): ReadableStream<Uint8Array<ArrayBuffer>> {
    let at = 0;
    return new ReadableStream({
      pull: async (stream) => {
        if (at >= this.size) return stream.close();
        stream.enqueue(new Uint8Array(await this.slice(at, (at += 2 ** 20)).arrayBuffer()));
      },
    });
  }

  /** It blocks, since the reader would only wait: four calls through Node's pool of threads take longer than the read. */
  async readInto(start: number, target: Uint8Array): Promise<void> {
    // Other threads' messages get their turn.
    await setImmediate();
    const { path, modified, from } = this.stretch;
    const file = openSync(path, 'r');
    try {
      for (let at = 0; at < target.length;) {
        const count = readSync(
          file,
          target,
          at,
          Math.min(target.length - at, 2 ** 30),
          from + start + at,
        );
        if (count === 0) throw new Error('The file has shrunk.');
        at += count;
      }
      if (fstatSync(file).mtimeMs !== modified) throw new Error('The file has changed.');
    } finally {
      closeSync(file);
    }
  }
}
