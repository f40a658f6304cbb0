import { effect } from '@preact/signals';
import { render } from 'preact';
import { PICTURE_ID } from '../app/app';
import { holdOrderWhileSliding } from '../app/filter/focus';
import { isDark, problem, startViewer, viewer } from '../app/model';
import { loadInPage } from '../app/open/load';
import { pageProgram } from '../app/share/program';
import type { LoadRequest } from '../viewer/loader';
import { element } from '../viewer/dom';
import type { ViewerState } from '../viewer/state';
import { Answers } from './answers';
import { fitPanels, WidgetFrame } from './frame';
import type { Kernel, WidgetFile, WidgetInput, WidgetView } from './protocol';
import { SharedState } from './shared-state';
import { keepStill } from './still';
import '../app/styles/base.css';
import '../app/styles/layout.css';
import '../app/styles/panels.css';
import '../app/share/share.css';
import './widget.css';

function inputOf(source: WidgetFile): File | string {
  return typeof source === 'string' ? source : new File([source.content], source.name);
}

function requestOf(
  { files, tables, options }: WidgetInput,
  state: Partial<ViewerState>,
): LoadRequest {
  const inputs = files.map(inputOf);
  const given = Object.entries(tables).map(([role, source]) => [role, inputOf(source)]);
  return {
    input: inputs.length === 1 ? inputs[0] : inputs,
    options: { ...options, ...Object.fromEntries(given), state },
  };
}

/** Keeps the notebook from acting on the widget's keys and right-drags. */
function shield(host: HTMLElement): void {
  host.dataset.lmSuppressShortcuts = 'true';
  for (const type of ['keydown', 'contextmenu'])
    host.addEventListener(type, (event) => event.stopPropagation());
}

/** Runs the app's panels and an embedded viewer in a shadow root, which keeps all styles apart. */
export function startWidget(host: HTMLElement, kernel: Kernel, styles: string): WidgetView {
  const life = new AbortController();
  const { signal } = life;
  const app = Object.assign(element('div', ''), { id: 'app' });
  const root = Object.assign(element('div', '', app), { className: 'root' });
  const shadow = host.attachShadow({ mode: 'open' });
  shadow.append(element('style', '', styles), root);
  shield(host);
  fitPanels(host, signal);
  render(<WidgetFrame />, app);
  startViewer(shadow.getElementById(PICTURE_ID)!, { embedded: true });
  holdOrderWhileSliding(shadow);
  pageProgram.load = () => kernel.program('page');

  const shared = new SharedState(kernel, host, signal);
  const answers = new Answers(shared);
  keepStill(kernel, answers, signal);
  const stops = [
    effect(() => void (root.dataset.theme = isDark.value ? 'dark' : 'light')),
    effect(() => kernel.send({ kind: 'error', message: problem.value })),
  ];
  const resize = (): unknown => (host.parentElement!.style.height = `${kernel.get('height')}px`);
  kernel.watch('height', resize, signal);
  resize();
  void loadInPage(() => requestOf(kernel.get('_input'), shared.start()));

  return {
    answer: (question) => answers.to(question),
    destroy() {
      life.abort();
      for (const stop of stops) stop();
      render(null, app);
      viewer.destroy();
    },
  };
}
