import { findChosenMotif } from '../../../src/analysis/motifs/highlight';
import { Memo } from '../../../src/core/memo';
import { atOnce } from '../../../src/core/task';
import { DEFAULT_VIEW_OPTIONS } from '../../../src/views/views';

/** What a view's engine is given, for the default options with some changes. */
export function sceneRequest(network, change = {}) {
  const request = { network, options: { ...DEFAULT_VIEW_OPTIONS, ...change }, memo: new Memo() };
  const chosenMotif = () =>
    request.options.motif === null
      ? atOnce(() => ({ highlighted: null, only: null, notes: [] }))
      : findChosenMotif(request);
  return { ...request, allowPreview: false, chosenMotif };
}
