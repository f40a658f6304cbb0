import { type Command, InvalidArgumentError, Option } from 'commander';
import { readFile as readText } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { htmlOf, PROGRAM_FILE } from '../app/share/html';
import { OptionError } from '../core/errors';
import { Memo } from '../core/memo';
import { runToEnd } from '../core/task';
import { quoted } from '../core/wording';
import { typesWithDual } from '../graph/dual-pairs';
import { type Network, nodesNamed } from '../graph/network';
import type { FigureSubject } from '../render/export/subject';
import {
  conflictIn,
  EXTENTS,
  type FigureOptions,
  type RANGES,
  sizeExpectation,
} from '../render/export/options';
import { DEFAULT_STATE, type ViewerState, withChange } from '../viewer/state';
import { type OpenedWorkspace, workspaceFile } from '../viewer/workspace';
import { sceneTask, withOverlay } from '../views/run';
import { shownNetworkOf } from '../views/shown-network';
import { defaultOrderFor, defaultViewFor, VIEWS } from '../views/views';
import type { FilterFlags } from './filter-flags';
import { printNotices, type ReadFlags, withAttachmentFlags, withReadFlags } from './input';
import { openFiles } from './open-files';
import { writeOutput } from './output';
import { APP_FOLDER } from './serve';
import { stateInFlags, viewFlag, withViewFlags } from './view-flags';

const FORMATS = ['svg', 'pdf', 'png', 'html', 'gingham'] as const;
type Format = (typeof FORMATS)[number];
/** The picture in an ordinary window, for a network that has not been on screen. */
const USUAL_SIZE = { width: 1000, height: 750 };

type RenderFlags = ReadFlags &
  FigureOptions &
  Omit<Partial<ViewerState>, keyof FilterFlags> & {
    output: string;
    select?: string[];
    pin?: string[];
    hideType?: string[];
    state?: object;
  };

const listed = (value: string, earlier: string[] = []): string[] => [...earlier, value];

function sizeFlag(key: keyof typeof RANGES): (text: string) => number | string {
  return (text) => {
    const value = /^\d*\.?\d+$/.test(text) ? Number(text) : text;
    const expectation = sizeExpectation(key, value);
    if (expectation) throw new InvalidArgumentError(`It must be ${expectation}.`);
    return value;
  };
}

function parseState(text: string): object {
  try {
    const state: unknown = JSON.parse(text);
    if (state?.constructor !== Object) throw new Error('It must be a JSON object.');
    withChange(DEFAULT_STATE, state);
    return state;
  } catch (error) {
    throw new InvalidArgumentError((error as Error).message);
  }
}

export function addRender(program: Command): void {
  withViewFlags(withAttachmentFlags(withReadFlags(program.command('render'))).addOption(viewFlag()))
    .description('draw a figure, or make a web page or a workspace, with no browser')
    .argument('[file...]', 'a workspace, or network files or URLs; - is standard input')
    .requiredOption('-o, --output <file>', `where to write; it ends in .${FORMATS.join(', .')}`)
    .option('--select <name>', 'select a node; repeatable', listed)
    .option('--pin <name>', 'always name a node, on a leader line; repeatable', listed)
    .option('--hide-type <name>', 'leave out a type of relation; repeatable', listed)
    .option('--colour-blind', 'use the colour-blind-safe palette')
    .addOption(new Option('--theme <name>', "the paper's colour").choices(['light', 'dark']))
    .option('--state <json>', 'any part of the state, such as {"minWeight":0.5}', parseState)
    .addOption(
      new Option(
        '--extent <name>',
        "a workspace's view, the whole picture, or that with room for every name",
      ).choices(Object.keys(EXTENTS)),
    )
    .option(
      '--width <length>',
      "the figure's width in print: 180mm, 7in, one-column (85 mm) or two-columns (180 mm); a bare number is the room for the picture in pixels",
      sizeFlag('width'),
    )
    .option('--height <length>', 'by default in proportion', sizeFlag('height'))
    .option(
      '--font-size <points>',
      'the size of names; by default 7 with a width in print',
      sizeFlag('fontSize'),
    )
    .option(
      '--dpi <number>',
      "a PNG's resolution; by default 600 with a width in print, or else 384",
      sizeFlag('dpi'),
    )
    .option('--pixels <number>', 'the width of a PNG, in place of --dpi', sizeFlag('pixels'))
    .option('--caption <text>', "your words in place of Gingham's caption")
    .option('--no-caption', 'leave out the caption')
    .option('--no-legend', "leave out the legend, and Gingham's caption")
    .addHelpText(
      'after',
      '\nExample:\n  gingham render network.sif --width two-columns -o figure.pdf',
    )
    .action(render);
}

async function render(files: string[], flags: RenderFlags): Promise<void> {
  const format = FORMATS.find((name) => extname(flags.output).toLowerCase() === `.${name}`);
  if (!format)
    throw new OptionError(`${quoted(flags.output)} must end in one of .${FORMATS.join(', .')}.`);
  const conflict = conflictIn(flags);
  if (conflict) throw new OptionError(conflict);
  const { network, saved } = await openFiles(files, flags);
  const state = stateOf(network, saved?.state, flags);
  const hasView = saved !== null || Object.hasOwn(flags.state ?? {}, 'camera');
  const options = { ...flags, extent: flags.extent ?? (hasView ? 'view' : 'whole') };
  const file = await fileOf(format, { network, state, size: saved?.size ?? USUAL_SIZE }, options);
  await writeOutput([new Uint8Array(await file.arrayBuffer())], flags.output);
}

function stateOf(
  network: Network,
  saved: ViewerState | undefined,
  flags: RenderFlags,
): ViewerState {
  const { select: selection, pin: pinned, hideType: hiddenTypes } = flags;
  const unknownNode = [...(selection ?? []), ...(pinned ?? [])].find(
    (name) => nodesNamed(network, [name]).length === 0,
  );
  if (unknownNode !== undefined) throw new OptionError(`there is no node ${quoted(unknownNode)}.`);
  const unknown = hiddenTypes?.find((type) =>
    typesWithDual(network).every(({ name }) => name !== type),
  );
  if (unknown !== undefined)
    throw new OptionError(`there is no type ${quoted(unknown)}. \`gingham info\` lists the types.`);
  const attributes = network.nodeAttributes?.map(({ name }) => name) ?? [];
  const unknownAttribute = [
    ...(flags.tracks ?? []),
    ...(flags.splitBy ? [flags.splitBy] : []),
  ].find((name) => !attributes.includes(name));
  if (unknownAttribute !== undefined) {
    const advice =
      attributes.length > 0
        ? `Choose from ${attributes.slice(0, 30).map(quoted).join(', ')}.`
        : 'Add a table of them with --nodes.';
    throw new OptionError(`there is no node attribute ${quoted(unknownAttribute)}. ${advice}`);
  }
  const start = saved ?? {
    ...DEFAULT_STATE,
    view: defaultViewFor(network),
    order: defaultOrderFor(network),
  };
  return withChange(start, {
    ...flags.state,
    ...stateInFlags({ ...flags, selection, pinned, hiddenTypes }),
  });
}

async function fileOf(
  format: Format,
  workspace: OpenedWorkspace,
  options: FigureOptions,
): Promise<Blob> {
  if (format === 'gingham') return workspaceFile(workspace);
  const memo = new Memo();
  const { network, state } = workspace;
  const scene = await withOverlay(
    runToEnd(await sceneTask(network, { view: state.view, options: state }, memo)),
  );
  const subject: FigureSubject = {
    ...workspace,
    network: await shownNetworkOf(network, state),
    scene,
    howToRead: VIEWS[state.view].howToRead,
  };
  const { figureOf, stillOf } = await import('../render/export/figure');
  if (format === 'html') {
    return htmlOf({
      title: network.origin.name,
      program: await readText(join(APP_FOLDER, PROGRAM_FILE), 'utf8'),
      workspace: await workspaceFile(workspace, memo),
      still: await stillOf(subject, options),
    });
  }
  const { rasteriserFor } = format === 'png' ? await import('./rasterise') : {};
  const { file, notices } = await figureOf(subject, { ...options, format, rasteriserFor });
  printNotices(notices);
  return file;
}
