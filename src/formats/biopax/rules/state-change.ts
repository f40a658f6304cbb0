import type { TypeName } from '../blocks';
import { append } from '../expansion';
import type { Entity, Reference } from '../model';
import type { Controlled, Reaction } from '../reactions';
import { inDifferentPlaces, phosphatesOf } from '../states';
import type { RuleContext } from './context';

const STATE_CHANGE = 'controls-state-change-of';

/** controls-state-change-of, and its two special cases: transport and phosphorylation. */
export function findStateChanges(context: RuleContext): void {
  for (const controlled of context.reactions.controlled) {
    byController(controlled, context);
    byConsumedController(controlled, context);
  }
  for (const reaction of context.reactions.all) byTwoSidedCatalyst(reaction, context);
  throughControllingMolecule(context);
  throughBindingMolecule(context);
}

function byController(controlled: Controlled, { blocks, expansion }: RuleContext): void {
  const { reaction, direction } = controlled;
  const actors = reaction.absent(controlled.actors);
  if (actors.length === 0) return;
  if (reaction.outputs().length === 0) {
    blocks.connect(actors, STATE_CHANGE, expansion.nodesOfAll(reaction.inputs()));
  }
  const changed: Reference[] = [];
  const moved: Reference[] = [];
  const phosphorylated: Reference[] = [];
  const note = (list: Reference[], reference: Reference): void => {
    if (list.at(-1) !== reference) list.push(reference);
  };
  reaction.forEachChange(direction, (input, output, before, after) => {
    if (!before.isSequence || reaction.isTwoSided(input) || reaction.isTwoSided(output)) return;
    note(changed, before.reference);
    if (inDifferentPlaces(before, after) || inDifferentPlaces(input, output)) {
      note(moved, before.reference);
    }
    if (expansion.contains(input, after) || expansion.contains(output, before)) return;
    if (phosphatesOf(before) !== phosphatesOf(after)) note(phosphorylated, before.reference);
  });
  const connect = (type: TypeName, subjects: Reference[]): void => {
    if (subjects.length > 0) blocks.connect(actors, type, expansion.familiesOf(subjects));
  };
  connect(STATE_CHANGE, changed);
  connect('controls-transport-of', moved);
  connect('controls-phosphorylation-of', phosphorylated);
}

/** A catalyst that is written on both sides, in place of a control. */
function byTwoSidedCatalyst(reaction: Reaction, { blocks, expansion }: RuleContext): void {
  const isProtein = ({ element }: Reference): boolean => element.kind === 'ProteinReference';
  for (const catalyst of reaction.left) {
    if (!reaction.isTwoSided(catalyst)) continue;
    const others = reaction.conversion.participants.filter((other) => other !== catalyst);
    const taking = new Set(expansion.insideAll(others).map(({ reference }) => reference));
    const actors = expansion.nodes(catalyst).filter((node) => isProtein(node) && !taking.has(node));
    const changed = reaction.changed(
      reaction.direction,
      (input, output) => input !== catalyst && output !== catalyst,
    );
    blocks.connect(actors, STATE_CHANGE, changed.filter(isProtein));
  }
}

/** A controller that is an input of the reaction, and has a part that comes out unchanged. */
function byConsumedController(controlled: Controlled, { blocks, expansion }: RuleContext): void {
  const { control, reaction, direction } = controlled;
  const [inputs, outputs] = [reaction.inputs(), reaction.outputs()];
  const within = (side: readonly Entity[], entity: Entity): boolean =>
    side.some((outer) => expansion.contains(outer, entity));
  for (const controller of control.controllers) {
    if (!inputs.includes(controller)) continue;
    const others = outputs.filter((output) => output !== controller);
    const kept = expansion.inside(controller).filter((part) => within(others, part));
    const changed = reaction.changed(
      direction,
      (_input, _output, before, after) =>
        before !== after && !within(outputs, before) && !within(inputs, after),
    );
    const actors = expansion.familiesOf(kept.map(({ reference }) => reference));
    blocks.connect(actors, STATE_CHANGE, changed);
  }
}

interface Maker {
  reaction: Reaction;
  actors: readonly Reference[];
}

/** The enzymes that make a molecule and take no part in the reaction that uses it. */
function upstreamOf(
  reaction: Reaction,
  makers: Maker[],
  { expansion }: RuleContext,
): readonly Reference[] {
  const others = makers.filter((maker) => maker.reaction !== reaction);
  return reaction.absent(expansion.union(others.map(({ actors }) => actors)));
}

/** An enzyme makes a small molecule, which controls another reaction. */
function throughControllingMolecule(context: RuleContext): void {
  const { reactions, blocks } = context;
  const makersOf = new Map<Entity, Maker[]>();
  for (const { reaction, actors } of reactions.controlled) {
    for (const molecule of reaction.turnedOver(reaction.outputs())) {
      append(makersOf, molecule, { reaction, actors: reaction.absent(actors) });
    }
  }
  for (const { control, reaction, direction } of reactions.controlled) {
    for (const molecule of control.controllers) {
      const makers = makersOf.get(molecule);
      if (!makers) continue;
      const actors = upstreamOf(reaction, makers, context);
      blocks.connect(actors, STATE_CHANGE, reaction.changed(direction));
    }
  }
}

/** An enzyme makes a small molecule, which another reaction binds into a complex. */
function throughBindingMolecule(context: RuleContext): void {
  const { reactions, blocks, expansion } = context;
  const makersOf = new Map<Entity, Maker[]>();
  for (const { control, reaction, direction } of reactions.controlled) {
    const products = reaction.turnedOver(reaction.outputs(direction));
    if (products.length === 0) continue;
    // Only in this rule, a generic reference is not expanded to its members.
    const own = control.controllers.flatMap((entity) =>
      expansion.states(entity).map(({ reference }) => reference),
    );
    const maker = { reaction, actors: reaction.absent(own) };
    for (const molecule of products) append(makersOf, molecule, maker);
  }
  for (const reaction of reactions.all) {
    for (const molecule of reaction.inputs()) {
      const { reference } = molecule;
      const makers = makersOf.get(molecule);
      if (!makers || !reference) continue;
      const changed = reaction.changed(reaction.direction, (_input, output) =>
        expansion.hasPart(output, reference),
      );
      if (changed.length === 0) continue;
      blocks.connect(upstreamOf(reaction, makers, context), STATE_CHANGE, changed);
    }
  }
}
