import { opening, problem, scene, sceneDetails, viewer } from '../app/model';
import { htmlOf } from '../app/share/html';
import { pageProgram } from '../app/share/program';
import { figureOf, stillOf } from '../render/export/figure';
import type { FigureOptions } from '../render/export/options';
import { type ModuleReport, moduleReportOf } from '../analysis/modules/report';
import { relationCount } from '../graph/network';
import { moduleFilterOf } from '../layout/matrix-order';
import type { FigureSubject } from '../render/export/subject';
import type { Lines } from '../scene/grid/lines';
import { reportModules } from '../viewer/report-modules';
import type { ViewerState } from '../viewer/state';
import type { WidgetAnswer, FileFormat, PythonQuestion } from './protocol';
import type { SharedState } from './shared-state';

/** For a widget that is on no page, and so has no size. */
const USUAL_SIZE = { width: 800, height: 560 };
const POLL_MILLISECONDS = 20;

type Subject = FigureSubject & { state: ViewerState };

function orderOf({ scene, network }: Subject): Record<'rows' | 'columns', string[]> {
  if (scene.kind === 'message') throw new Error(scene.message);
  if (scene.kind !== 'grid')
    throw new Error('Only the views "matrix" and "compressed" have rows and columns.');
  const namesOf = ({ members }: Lines): string[] =>
    Array.from(members, (node) => network.names[node]);
  return { rows: namesOf(scene.rows), columns: namesOf(scene.columns) };
}

/** The modules of the picture, or those that it would show in the order by modules. */
async function modulesOf({ network, state }: Subject): Promise<ModuleReport> {
  const found = sceneDetails('matrix')?.map?.found;
  if (found && scene.value?.kind === 'grid' && !scene.value.isShuffled)
    return moduleReportOf(network, found.tree, found.names);
  const { hiddenTypes, hiddenFiles, minWeight } = moduleFilterOf(state);
  const { where, top, resolution } = state;
  return reportModules(network, { hiddenTypes, hiddenFiles, minWeight, where, top, resolution });
}

/** What `gingham info --json` prints. */
function info(): object {
  const network = viewer.network!;
  return {
    nodes: network.names.length,
    relations: relationCount(network),
    types: Object.fromEntries(network.types.map(({ name, count }) => [name, count])),
    notices: network.origin.notices.map(({ text }) => text),
  };
}

/** The value of a figure is its notices. */
async function fileOf(
  subject: Subject,
  format: FileFormat,
  given: FigureOptions,
): Promise<WidgetAnswer> {
  // A picture that shows everything need not be as small as the widget.
  const options: FigureOptions = {
    extent: subject.state.camera.zoom > 1 || subject.state.camera.yaw ? 'view' : 'whole',
    ...given,
  };
  if (format !== 'html' && format !== 'gingham') {
    const { file, notices } = await figureOf(subject, { ...options, format });
    return { body: file, value: notices };
  }
  const network = viewer.network!;
  const workspace = await viewer.loaded!.worker.saveWorkspace(subject.state, subject.size);
  if (format === 'gingham') return { body: workspace };
  const [still, program] = await Promise.all([stillOf(subject, options), pageProgram.load()]);
  return { body: await htmlOf({ title: network.origin.name, still, program, workspace }) };
}

/** Answers Python's questions about the final picture. */
export class Answers {
  /** Why the picture on screen is not that of the state. */
  private failure: Error | null = null;

  constructor(private readonly shared: SharedState) {
    viewer.on('scene', () => (this.failure = null));
    viewer.on('error', (error) => {
      // Figures need no WebGL.
      if (error.name !== 'NoWebGlError') this.failure = error;
    });
  }

  /** The final picture, on the paper that Python asked for and not that of the notebook. */
  async subject(): Promise<Subject> {
    const subject = await viewer.figureSubject().catch((error: Error) => {
      throw this.failure ?? error;
    });
    if (this.failure) throw this.failure;
    const size = subject.size.width > 0 ? subject.size : USUAL_SIZE;
    return { ...subject, size, state: { ...subject.state, theme: this.shared.theme } };
  }

  async to(question: PythonQuestion): Promise<WidgetAnswer> {
    const { shared } = this;
    await this.caughtUpWith(question.revision);
    const subject = await this.subject().finally(() => shared.report());
    const { refusal } = shared;
    shared.refusal = null;
    if (refusal) throw new Error(refusal);
    if (question.ask === 'order') return { value: orderOf(subject) };
    if (question.ask === 'modules') return { value: await modulesOf(subject) };
    if (question.ask !== 'file') return { value: info() };
    return fileOf(subject, question.format, question.options);
  }

  /** A question can overtake the assignments before it, and those wait for the network. */
  private async caughtUpWith(revision: number): Promise<void> {
    for (;;) {
      await new Promise((resume) => setTimeout(resume, POLL_MILLISECONDS));
      if (opening.value) continue;
      if (!viewer.network) throw new Error(problem.value ?? 'Reading was cancelled.');
      if (this.shared.seen >= revision) return;
    }
  }
}
