import { append, type Expansion } from '../expansion';
import type { Entity, Interaction, Reference } from '../model';
import { assayRolesOf } from '../states';
import type { RuleContext } from './context';

export function findComplexPartners({ model, blocks, expansion }: RuleContext): void {
  for (const { components } of model.entities) {
    if (components.length < 2) continue;
    const sets = components.map((component) => expansion.nodes(component));
    blocks.connectAmong(sets, 'in-complex-with');
  }
}

export function findNeighbours({ model, reactions, blocks, expansion }: RuleContext): void {
  const controllersOf = new Map<Interaction, Entity[]>();
  for (const [{ controllers }, targets] of reactions.targets) {
    for (const target of targets) {
      for (const controller of controllers) append(controllersOf, target, controller);
    }
  }
  for (const interaction of model.interactions) {
    const circle = interaction.participants.concat(controllersOf.get(interaction) ?? []);
    if (circle.length === 1 && circle[0].children.length === 0) continue;
    const sets: (readonly Reference[])[] = [];
    for (const { isSequence, reference } of expansion.insideAll(circle)) {
      if (isSequence && reference) sets.push(expansion.family(reference));
    }
    blocks.connectAmong(sets, 'neighbor-of');
  }
}

export function findInteractors({ model, blocks, expansion }: RuleContext): void {
  const connect = (sets: (readonly Reference[])[]): void =>
    blocks.connectAmong(sets, 'interacts-with');
  for (const { kind, participants } of model.interactions) {
    if (kind !== 'MolecularInteraction') continue;
    const roles = participants.map(assayRolesOf);
    if (!roles.some(Boolean) && areDisjoint(participants, expansion)) {
      connect(participants.map((participant) => expansion.nodes(participant)));
      continue;
    }
    for (let a = 0; a < participants.length; a++) {
      for (let b = 0; b < a; b++) {
        if (roles[a] & roles[b]) continue;
        connect(separateBranches([participants[a], participants[b]], expansion));
      }
    }
  }
}

function areDisjoint(entities: readonly Entity[], expansion: Expansion): boolean {
  const total = entities.reduce((sum, entity) => sum + expansion.inside(entity).length, 0);
  return expansion.insideAll(entities).length === total;
}

/**
 * Two molecules interact if paths that share no entity lead to them from the two participants.
 * By Menger's theorem that is so unless one entity lies on every path to both. So this gathers the
 * nodes under each outermost entity that all their paths pass through.
 */
function separateBranches(pair: Entity[], expansion: Expansion): (readonly Reference[])[] {
  if (areDisjoint(pair, expansion)) return pair.map((entity) => expansion.nodes(entity));
  const branches: Reference[][] = [];
  // A breadth-first walk reaches such an entity before everything that lies below it.
  const unplaced = new Set(expansion.insideAll(pair));
  for (const gate of unplaced) {
    let behind = [gate];
    if (gate.children.length > 0) {
      const reachable = new Set(expansion.insideAll(pair, gate));
      behind = expansion.inside(gate).filter((entity) => !reachable.has(entity));
    }
    for (const entity of behind) unplaced.delete(entity);
    branches.push(expansion.familiesOf(behind.map(({ reference }) => reference)));
  }
  return branches;
}
