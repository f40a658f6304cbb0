import { printable, quoted } from '../../core/wording';
import { EXAMPLE_TITLES, isExampleName } from '../../examples/titles';
import { givenRoles } from '../../formats/attachments/roles';
import { namesService } from '../../services/names';
import type { ServiceOptions } from '../../services/options';
import { withStoredSearch } from '../../scene/biclusters/options';
import { publicViewer } from '../../viewer/create';
import { isWorkspace } from '../../viewer/loader';
import { DEFAULT_STATE, type ViewerState, withChange } from '../../viewer/state';
import { VIEW_NAMES } from '../../views/views';
import { holdOrderWhileSliding } from '../filter/focus';
import { problem, startViewer, viewer } from '../model';
import { type Inputs, openFound } from '../open/inputs';
import { keepPreferences, storedPreferences } from '../preferences';
import { AUTOMATIC_ORDER, parseQuery, type Query } from '../query';
import { showServices } from '../services/show';
import { dataSource, isPersonal, keepAddress, startingState } from './address-bar';
import { embeddedWorkspace } from './embedded';
import { guardUnkeptWork, markRecalled } from './keeping';
import { recall } from './kept-files';
import { noteStateOnLeaving, stateBeforeReload } from './reload';
import { keepHistory } from './undo';

/** The settings that make sense, and a complaint about the last that does not. */
function validState(given: Query['state']): { state: Partial<ViewerState>; complaint?: string } {
  let complaint: string | undefined;
  const sound = Object.entries(given).filter(([key, value]) => {
    if (key === 'order' && value === AUTOMATIC_ORDER) return false;
    try {
      return withChange(DEFAULT_STATE, { [key]: value });
    } catch (error) {
      complaint =
        key === 'view'
          ? `There is no view ${quoted(String(value))}. The views are: ${VIEW_NAMES.join(', ')}.`
          : `A part of the address was left out: ${printable((error as Error).message.slice(0, 200))}`;
      return false;
    }
  });
  return { state: withStoredSearch(Object.fromEntries(sound)), complaint };
}

async function keptInputs(key: string, state: Partial<ViewerState>): Promise<Inputs> {
  const request = await recall(key);
  if (!request)
    throw new Error(
      'This address stands for a file that was opened from disk, and this browser has no copy ' +
        'of it. Open the file again, or ask its owner for a workspace.',
    );
  markRecalled(request, key);
  // The state that it was first opened in is out of date.
  return { inputs: [request.input].flat(), options: { ...request.options, state } };
}

async function addressedInputs(query: Query, state: Partial<ViewerState>): Promise<Inputs> {
  const { files, reading, kept, example = 'pathway' } = query;
  if (kept !== undefined) return keptInputs(kept, state);
  if (files.length > 0 || givenRoles(reading).length > 0) {
    return { inputs: files, options: { ...reading, state } };
  }
  const embedded = query.example === undefined && embeddedWorkspace();
  if (!isExampleName(example))
    problem.value = `There is no example ${quoted(example)}. The examples are: ${Object.keys(EXAMPLE_TITLES).join(', ')}.`;
  return {
    inputs: [embedded || { example: isExampleName(example) ? example : 'pathway' }],
    options: { state },
  };
}

/** A link that differs only after its `#` does not load the page again. */
function followAddress(): void {
  const query = parseQuery(location);
  if (query.kept !== dataSource.value?.kept) return location.reload();
  const { state, complaint } = validState(query.state);
  const shared = Object.entries(startingState()).filter(
    ([key]) => key !== 'view' && !isPersonal(key),
  );
  viewer.update({ ...Object.fromEntries(shared), ...state });
  if (complaint) problem.value = complaint;
}

/** Starts the viewer on what the address, the page itself or the visit before a reload had. */
export function start(host: HTMLElement): void {
  const query = parseQuery(location);
  const { state, complaint } = validState(stateBeforeReload() ?? query.state);
  // The order is this network's, and the next one that is opened gets its own. So is the view of a dropped file.
  const view = query.kept === undefined ? state.view : undefined;
  startViewer(host, { ...storedPreferences(), ...state, view, order: undefined });
  const isLink = query.state.view !== undefined && query.state.order !== AUTOMATIC_ORDER;
  for (const begin of [keepPreferences, keepHistory, keepAddress, noteStateOnLeaving]) begin();
  guardUnkeptWork();
  holdOrderWhileSliding();
  addEventListener('hashchange', followAddress);
  // Following a link is not asking, so names in it only fill in the dialog.
  const named = query.files.find(namesService);
  const files = query.files.filter((file) => !namesService(file));
  void openFound(async () => {
    const { inputs, options } = await addressedInputs({ ...query, files }, state);
    const hasOwnOrder = !isLink || (inputs.length > 0 && (await isWorkspace(inputs[0])));
    const usual = hasOwnOrder ? {} : { order: DEFAULT_STATE.order };
    return { inputs, options: { ...options, state: { ...usual, ...state } } };
  }).then(() => {
    if (named) void showServices(named, query.reading as ServiceOptions);
  });
  if (complaint) problem.value ??= complaint;
  // For the browser's console and for scripts that drive the page.
  Object.assign(window, { gingham: publicViewer(viewer) });
}
