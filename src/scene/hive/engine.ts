import { weightScaleIn } from '../../analysis/weights';
import { ReadError } from '../../core/errors';
import type { Task } from '../../graph/task';
import { DiagramBuilder } from '../diagram/builder';
import type { SceneRequest, ViewEngine } from '../engine';
import { diagramScene, messageScene, type Scene } from '../scene';
import { Context } from './context';
import { drawAxes } from './draw-axes';
import { drawHeat } from './draw-heat';
import { drawLinks, markedNodes } from './draw-links';
import { colouringOf } from './link-colours';
import { excuseFor, notesOn } from './notes';
import { type HiveDetails, type HiveOptions, showsRibbons } from './options';
import { panesOf } from './panes';
import { planOf } from './plots';
import { describeRibbons, ribbonScene } from './ribbons';
import { type Shaped, shapePlots } from './shape';

/** In pixels. Names appear on zooming in, since they would bury the overview. */
const NAMED_FROM_RADIUS = 6;

function* scene(request: SceneRequest<HiveOptions>): Task<Scene<HiveDetails>> {
  const { network, options, memo } = request;
  const context = new Context(request);
  const { areAttached, names } = context.samples;
  const details: HiveDetails = { axes: [], parts: [], samples: areAttached ? names : [] };
  const rest = {
    weightScale: weightScaleIn(network, memo),
    resolvedOptions: context.resolvedOptions,
    details,
  };
  try {
    if (showsRibbons(options, network)) return ribbonScene(request);
    const plan = yield* planOf(context);
    const excuse = excuseFor(context, plan);
    if (excuse) return messageScene(network, excuse, rest);
    const { plots, parts } = shapePlots(context, plan);
    Object.assign(details, { axes: plots[0].arrangement.seating.axisNames, parts });
    const builder = new DiagramBuilder();
    const panes = panesOf(plots, builder);
    const colouring = colouringOf(context, plan);
    const marked = markedNodes(context, builder);
    yield* drawLinks(context, builder, panes, colouring, marked);
    drawHeat(context, builder, panes, plan.heatTitle);
    drawAxes(context, builder, panes, marked);
    const notes = notesOn(context, plan, plots);
    return diagramScene(network, builder.finish({ namesDots: NAMED_FROM_RADIUS }), {
      ...rest,
      notes,
    });
  } catch (error) {
    if (error instanceof ReadError) return messageScene(network, error.message, rest);
    throw error;
  }
}

function* describe(request: SceneRequest<HiveOptions>): Task<object> {
  if (showsRibbons(request.options, request.network)) return describeRibbons(request);
  const context = new Context(request);
  const plan = yield* planOf(context);
  const { plots } = shapePlots(context, plan);
  const axesOf = ({ arrangement: { seating, position }, star }: Shaped): object[] =>
    star.spokes.map(({ stretches }, axis) => ({
      name: seating.axisNames[axis],
      nodes: stretches.flatMap(({ name, seats }) =>
        Array.from(seats, (seat) => ({
          name: request.network.names[seating.nodes[seat]],
          position: star.radii[seat],
          value: position.values[seating.nodes[seat]],
          ...(name && { segment: name }),
        })),
      ),
    }));
  const panels = plots.map((plot) => ({ title: plot.title, axes: axesOf(plot) }));
  return {
    axes: panels[0].axes,
    ...(panels.length > 1 && { panels }),
    notes: notesOn(context, plan, plots),
  };
}

export const hiveEngine: ViewEngine<HiveOptions, HiveDetails> = { scene, describe };
