import { PRECEDES_UBIQUITOUSLY } from '../blocks';
import { append } from '../expansion';
import type { Entity } from '../model';
import type { Controlled } from '../reactions';
import { ubiquitousName } from '../ubiquitous';
import type { RuleContext } from './context';

/** catalysis-precedes. Gives the names of the ubiquitous molecules that link reactions. */
export function findPrecedence({ reactions, blocks, expansion }: RuleContext): string[] {
  const makersOf = new Map<Entity, Controlled[]>();
  const usersOf = new Map<Entity, Controlled[]>();
  for (const controlled of reactions.controlled) {
    const { control, reaction, direction, actors } = controlled;
    if (actors.length === 0) continue;
    for (const molecule of reaction.turnedOver(reaction.outputs(direction))) {
      append(makersOf, molecule, controlled);
    }
    if (!control.controlled.includes(reaction.conversion)) continue;
    for (const molecule of reaction.turnedOver(reaction.inputs())) {
      if (reaction.inputs(direction).includes(molecule)) append(usersOf, molecule, controlled);
    }
  }

  const ubiquitous = new Set<string>();
  for (const [molecule, makers] of makersOf) {
    const users = usersOf.get(molecule);
    if (!users) continue;
    const name = ubiquitousName(molecule);
    for (const { control, reaction } of users) {
      const others = makers.filter((maker) => !maker.reaction.hasSidesOf(reaction));
      if (name && others.length > 0) ubiquitous.add(name);
      const actors = expansion.union(others.map((maker) => maker.actors));
      for (const controller of control.controllers) {
        blocks.connect(
          actors.filter((actor) => !expansion.hasPart(controller, actor)),
          name ? PRECEDES_UBIQUITOUSLY : 'catalysis-precedes',
          expansion.nodes(controller),
        );
      }
    }
  }
  return [...ubiquitous];
}
