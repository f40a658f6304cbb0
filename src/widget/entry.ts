// The module that anywidget loads. Each widget stores it again, so it only fetches and starts the program.
import { element } from '../viewer/dom';
import { KernelConnection, type WidgetModel } from './connection';
import type { Kernel, ProgramModule, PythonQuestion, WidgetView } from './protocol';

interface Started {
  host: HTMLElement;
  view: Promise<WidgetView>;
  /** The questions that it has taken on. Python repeats each until the answer comes. */
  taken: Set<string>;
}

/** Shared by all widgets of the page, by the program's digest. */
const programs = ((globalThis as unknown as Record<symbol, Map<string, Promise<ProgramModule>>>)[
  Symbol.for('gingham.programs')
] ??= new Map());

async function importProgram(kernel: Kernel): Promise<ProgramModule> {
  const text = await kernel.program('widget');
  const url = URL.createObjectURL(new Blob([text], { type: 'text/javascript' }));
  return import(/* @vite-ignore */ url).finally(() => URL.revokeObjectURL(url));
}

/** Only a program that has arrived is shared for good, since the kernel that was asked first may be gone. */
async function programFor(kernel: Kernel): Promise<ProgramModule> {
  const digest = kernel.get('_program_digest');
  const arriving = `${digest} ${kernel.get('_program')}`;
  const program = programs.get(digest) ?? programs.get(arriving) ?? importProgram(kernel);
  programs.set(arriving, program);
  await program.finally(() => programs.delete(arriving));
  programs.set(digest, program);
  return program;
}

function start(kernel: Kernel): Started {
  const note = element('p', 'margin:0;padding:16px', 'Gingham is starting…');
  const host = element('div', `width:100%;height:${kernel.get('height')}px`, note);
  host.className = 'gingham-widget';
  const view = programFor(kernel).then(({ instantiate, styles }) =>
    instantiate().startWidget(host.appendChild(element('div', 'height:100%')), kernel, styles),
  );
  view.then(
    () => note.remove(),
    (error: Error) => {
      const message = `Gingham could not start: ${error.message}`;
      host.replaceChildren(Object.assign(note, { textContent: message, role: 'alert' }));
      host.style.height = '';
      kernel.send({ kind: 'error', message });
    },
  );
  return { host, view, taken: new Set() };
}

/** The still picture is an output of its own, which a live viewer hides. */
function stillHider(kernel: Kernel): HTMLStyleElement {
  const rule = `img[src$="${kernel.get('_still_mark')}"]{display:none!important}`;
  return element('style', '', rule);
}

export default function widget(): object {
  const all = new Set<Started>();
  /** Started for a question while the widget was on no page. The next view takes it over. */
  let spare: Started | null = null;
  let kernel: KernelConnection;

  const end = (started: Started): void => {
    if (all.delete(started)) started.view.then((view) => view.destroy(), console.warn);
  };

  async function answer(id: string, question: PythonQuestion): Promise<void> {
    kernel.send({ kind: 'working', id });
    if (all.size === 0) all.add((spare = start(kernel)));
    const [started] = all;
    if (started.taken.has(id)) return;
    started.taken.add(id);
    try {
      const { value, body } = await (await started.view).answer(question);
      kernel.send({ kind: 'answer', id, value }, body);
    } catch (error) {
      if (all.has(started)) kernel.send({ kind: 'answer', id, error: (error as Error).message });
    }
  }

  return {
    initialize({ model }: { model: WidgetModel }) {
      kernel = new KernelConnection(model);
      model.on('msg:custom', (message) => {
        if (message.kind === 'question') void answer(message.id, message);
      });
      return () => all.forEach(end);
    },
    render({ el }: { el: HTMLElement }) {
      const started = spare ?? start(kernel);
      spare = null;
      all.add(started);
      el.append(started.host);
      started.view.then(() => el.append(stillHider(kernel)), console.warn);
      return () => end(started);
    },
  };
}
