import { type Camera, OVERVIEW } from '../render/camera';
import { isNames, must, oneOf } from '../scene/checks';
import {
  choiceOption,
  defaultsOf,
  namesOption,
  numberOption,
  option,
  type Option,
  switchOption,
  textOption,
  type ValuesOf,
} from '../scene/option';
import {
  DEFAULT_VIEW_OPTIONS,
  VIEW_NAMES,
  VIEW_OPTIONS,
  type ViewName,
  type ViewOptions,
} from '../views/views';

/** Rows and columns that were selected together, by name. */
export interface Block {
  sources: string[];
  targets: string[];
}

/** Some nodes that the network is cut to. */
export interface FocusStep {
  only: readonly string[];
  steps: number;
  ownRelations?: boolean;
  focusTitle: string;
}

export const LENS_RANGES = {
  lensSize: { min: 120, max: 720 },
  lensStrength: { min: 12, max: 48 },
};

/** The options that no scene depends on. */
export const VIEWER_OPTIONS = {
  view: option<ViewName>('matrix', oneOf(...VIEW_NAMES), { help: 'the view', resetsCamera: true }),
  camera: option<Camera>(
    OVERVIEW,
    must(
      (value?: Camera) =>
        [value?.x, value?.y, value?.zoom, value?.yaw ?? 0, value?.pitch ?? 0].every(
          Number.isFinite,
        ),
      '{ x, y, zoom }',
    ),
    {
      help: "the middle of the view, as shares of the picture's width and height, and the zoom",
      perNetwork: true,
    },
  ),
  block: option<Block | null>(
    null,
    must(
      (value: Block) => isNames(value.sources) && isNames(value.targets),
      '{ sources, targets } or null',
    ),
    {
      help: 'the selected rows and columns, when the selection is a block of cells',
      perNetwork: true,
    },
  ),
  pinned: namesOption<readonly string[]>([], {
    help: 'the nodes that are always named, on a leader line',
    perNetwork: true,
  }),
  focusTitle: textOption('', { help: 'what the trail calls the focus', perNetwork: true }),
  trail: option<readonly FocusStep[]>(
    [],
    must(
      (value: FocusStep[]) =>
        Array.isArray(value) &&
        value.every(
          (each) =>
            isNames(each?.only) &&
            Number.isInteger(each.steps) &&
            each.steps >= 0 &&
            typeof each.focusTitle === 'string' &&
            typeof (each.ownRelations ?? false) === 'boolean',
        ),
      'a list of { only, steps, focusTitle }',
    ),
    { help: 'the focuses that led to this one', perNetwork: true },
  ),
  lens: switchOption(true, { help: 'magnify the matrix under the pointer' }),
  lensSize: numberOption(360, LENS_RANGES.lensSize, { help: "the lens's width in pixels" }),
  lensStrength: numberOption(20, LENS_RANGES.lensStrength, {
    help: 'the size of a cell under the lens, in pixels',
  }),
  drag: choiceOption({ select: 'Select', pan: 'Move' }, 'select', {
    help: 'what dragging with the main button does',
  }),
  theme: choiceOption({ auto: 'As the system', light: 'Light', dark: 'Dark' }, 'auto', {
    help: "the paper's colour",
  }),
  colourBlind: switchOption(false, { help: 'use the colour-blind-safe palette' }),
  linkRenderer: choiceOption(
    { auto: 'Automatic', gpu: 'Graphics card', cpu: 'Processor' },
    'auto',
    {
      label: 'Draw many links with',
      help: 'what draws a diagram of many links; `auto` takes the graphics card if there is one',
    },
  ),
};

/** Everything that decides the picture of a network. It survives JSON, and docs/options.md lists its keys. */
export interface ViewerState extends ViewOptions, ValuesOf<typeof VIEWER_OPTIONS> {}

const OPTIONS = new Map(Object.entries<Option>({ ...VIEW_OPTIONS, ...VIEWER_OPTIONS }));
const keysWhere = (trait: 'perNetwork' | 'resetsCamera'): (keyof ViewerState)[] =>
  [...OPTIONS].flatMap(([key, each]) => (each[trait] ? (key as keyof ViewerState) : []));
const RESETTING_CAMERA = keysWhere('resetsCamera');

export const DEFAULT_STATE: Readonly<ViewerState> = {
  ...DEFAULT_VIEW_OPTIONS,
  ...defaultsOf(VIEWER_OPTIONS),
};

/** What belongs to one network, and starts afresh with the next. */
export const PER_NETWORK: Partial<ViewerState> = Object.fromEntries(
  keysWhere('perNetwork').map((key) => [key, DEFAULT_STATE[key]]),
);

/** The state after a change. A value that makes no sense throws a TypeError, and changes nothing. */
export function withChange(state: ViewerState, change: Partial<ViewerState>): ViewerState {
  const given = Object.entries(change).filter(([, value]) => value !== undefined);
  for (const [key, value] of given) {
    const check = OPTIONS.get(key)?.check;
    if (!check) throw new TypeError(`Gingham has no option "${key}".`);
    const expectation = check(value);
    if (expectation)
      throw new TypeError(`"${key}" must be ${expectation}, not ${JSON.stringify(value)}.`);
  }
  const next: ViewerState = { ...state, ...Object.fromEntries(given) };
  for (const [key, value] of given) {
    if (value === state[key as keyof ViewerState]) continue;
    for (const other of (OPTIONS.get(key)!.resets ?? []) as (keyof ViewerState)[])
      if (change[other] === undefined) Object.assign(next, { [other]: DEFAULT_STATE[other] });
  }
  if (change.block && !change.selection)
    next.selection = [...new Set([...change.block.sources, ...change.block.targets])];
  if (change.selection && !change.block) next.block = null;
  if (next.only !== state.only && change.focusTitle === undefined) next.focusTitle = '';
  if (!next.only && next.trail.length > 0) next.trail = [];
  // Another view, or a filtered picture, has other things in the place that the camera was at.
  const isOtherPicture = RESETTING_CAMERA.some((key) => next[key] !== state[key]);
  if (isOtherPicture && !change.camera) next.camera = OVERVIEW;
  return next;
}
