import type { FromPython, Kernel, ToPython, Traits } from './protocol';

type Listener = (message: FromPython, buffers: DataView<ArrayBuffer>[]) => void;

/** The part of anywidget's model that is used. */
export interface WidgetModel {
  get(name: string): unknown;
  on(event: string, listener: Listener): void;
  off(event: string, listener: Listener): void;
  send(content: unknown, callbacks?: undefined, buffers?: ArrayBuffer[]): void;
  widget_manager?: { get_model(id: string): Promise<WidgetModel> };
}

/** Jupyter drops the connection on a message above 10 MiB. */
const PIECE_BYTES = 2 ** 21;
const ASK_AGAIN_MILLISECONDS = 20_000;

export function uniqueId(): string {
  return crypto.getRandomValues(new Uint32Array(2)).join('-');
}

function gunzipped(bytes: BlobPart): Promise<string> {
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'));
  return new Response(stream).text();
}

export class KernelConnection implements Kernel {
  private sending: Promise<unknown> = Promise.resolve();

  constructor(private readonly model: WidgetModel) {}

  get<Name extends keyof Traits>(name: Name): Traits[Name] {
    return this.model.get(name) as Traits[Name];
  }

  watch(name: keyof Traits, listener: () => void, signal: AbortSignal): void {
    this.model.on(`change:${name}`, listener);
    signal.addEventListener('abort', () => this.model.off(`change:${name}`, listener));
  }

  /** Messages keep their order. */
  send(message: ToPython, body?: Blob): void {
    this.sending = this.sending.then(() => this.transmit(message, body)).catch(console.warn);
  }

  async program(name: 'widget' | 'page'): Promise<string> {
    const shared = name === 'widget' && (await this.sharedProgram().catch(() => null));
    return gunzipped(shared || (await this.askForProgram(name)));
  }

  /** One widget holds the program for all viewers of a kernel. Not every host can look it up. */
  private async sharedProgram(): Promise<BlobPart> {
    const id = this.get('_program').replace('IPY_MODEL_', '');
    return (await this.model.widget_manager!.get_model(id)).get('content') as BlobPart;
  }

  private askForProgram(name: string): Promise<BlobPart> {
    return new Promise((resolve) => {
      const ask = (): void => this.send({ kind: 'program', name });
      const timer = setInterval(ask, ASK_AGAIN_MILLISECONDS);
      const listener: Listener = (message, [content]) => {
        if (message.kind !== 'program' || message.name !== name) return;
        clearInterval(timer);
        this.model.off('msg:custom', listener);
        resolve(content);
      };
      this.model.on('msg:custom', listener);
      ask();
    });
  }

  /** What is large goes in pieces, as a line of JSON with the body after it. */
  private async transmit(message: ToPython, body?: Blob): Promise<void> {
    const whole = new Blob([JSON.stringify(message), '\n', body ?? '']);
    if (!body && whole.size < PIECE_BYTES) return this.model.send(message);
    const [id, count] = [uniqueId(), Math.ceil(whole.size / PIECE_BYTES)];
    for (let at = 0; at < count; at++) {
      const piece = await whole.slice(at * PIECE_BYTES, (at + 1) * PIECE_BYTES).arrayBuffer();
      this.model.send({ kind: 'piece', id, at, count }, undefined, [piece]);
    }
  }
}
