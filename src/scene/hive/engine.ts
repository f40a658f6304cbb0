import { weightScaleIn } from '../../analysis/weights';
import { ReadError } from '../../core/errors';
import type { Task } from '../../core/task';
import { DiagramBuilder } from '../diagram/builder';
import type { SceneRequest, ViewEngine } from '../engine';
import { diagramScene, messageScene, type Scene } from '../scene';
import { HiveContext } from './context';
import { drawAxes } from './draw-axes';
import { drawHeat } from './draw-heat';
import { drawLinks, markedNodes } from './draw-links';
import { linkColouringOf } from './link-colours';
import { emptyMessageFor, notesOn } from './notes';
import { type HiveDetails, type HiveOptions, showsRibbons } from './options';
import { panesOf } from './panes';
import { hivePlanOf } from './plots';
import { describeRibbons, ribbonScene } from './ribbons';
import { type ShapedPlot, shapePlots } from './shape';

/** In pixels. Names appear on zooming in, since they would bury the overview. */
const NAMED_FROM_RADIUS = 6;

function* scene(request: SceneRequest<HiveOptions>): Task<Scene<HiveDetails>> {
  const { network, options, memo } = request;
  const context = new HiveContext(request);
  const { areAttached, names } = context.samples;
  const details: HiveDetails = { axes: [], parts: [], samples: areAttached ? names : [] };
  const rest = {
    weightScale: weightScaleIn(network, memo),
    resolvedOptions: context.resolvedOptions,
    details,
  };
  try {
    if (showsRibbons(options, network)) return ribbonScene(request);
    const plan = yield* hivePlanOf(context);
    const emptyMessage = emptyMessageFor(context, plan);
    if (emptyMessage) return messageScene(network, emptyMessage, rest);
    const { plots, parts } = shapePlots(context, plan);
    Object.assign(details, { axes: plots[0].arrangement.assignment.axisNames, parts });
    const builder = new DiagramBuilder();
    const panes = panesOf(plots, builder);
    const colouring = linkColouringOf(context, plan);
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
  const context = new HiveContext(request);
  const plan = yield* hivePlanOf(context);
  const { plots } = shapePlots(context, plan);
  const axesOf = ({ arrangement: { assignment, position }, geometry }: ShapedPlot): object[] =>
    geometry.hiveAxes.map(({ axisSegments }, axis) => ({
      name: assignment.axisNames[axis],
      nodes: axisSegments.flatMap(({ name, slots }) =>
        Array.from(slots, (slot) => ({
          name: request.network.names[assignment.nodes[slot]],
          position: geometry.radii[slot],
          value: position.values[assignment.nodes[slot]],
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
