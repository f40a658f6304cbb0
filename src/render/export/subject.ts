import type { TitledFilter } from '../../graph/filter-titles';
import type { CellColourOptions } from '../../scene/grid/colour-options';
import type { StillRequest } from '../still';

/** What a figure is of. `size` is that of the picture on screen. */
export interface FigureSubject extends Pick<StillRequest, 'network' | 'scene' | 'size'> {
  state: StillRequest['state'] & {
    theme: string;
    colourBlind: boolean;
  } & Partial<CellColourOptions> &
    TitledFilter;
  /** The view's own words, with which the caption starts. */
  howToRead: string;
}
