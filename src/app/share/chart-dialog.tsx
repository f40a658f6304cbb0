import type { JSX } from 'preact';
import { creditText } from '../../graph/credits';
import { type Chart, chartDrawingOf } from '../../render/charts/chart';
import type { Drawing } from '../../render/export/drawing';
import { figureOfDrawing } from '../../render/export/figure';
import { Fonts } from '../../render/export/fonts';
import type { FigureOptions } from '../../render/export/options';
import { svgOf } from '../../render/export/svg';
import { network, state } from '../model';
import { FigureForm, type FigureSource } from './figure-dialog';

export function ChartDialog({ chart }: { chart: Chart }): JSX.Element {
  const { synthetic, credits = [] } = network.value!.origin;
  const sourceIn = async (dark: boolean): Promise<FigureSource> => {
    const [fonts, look] = [await Fonts.load(), { dark, colourBlind: state.value.colourBlind }];
    const drawn = (options: FigureOptions): Drawing => chartDrawingOf(chart, options, look, fonts);
    return {
      caption: [
        chart.caption,
        ...(synthetic ? ['The data are synthetic.'] : []),
        ...credits.map(creditText),
      ].join(' '),
      async preview(options) {
        const drawing = drawn(options);
        return { drawing, svg: svgOf(drawing, new Map()) };
      },
      figure: (request) => figureOfDrawing(drawn(request), request),
    };
  };
  return <FigureForm sourceIn={sourceIn} chartTitle={chart.title} />;
}
