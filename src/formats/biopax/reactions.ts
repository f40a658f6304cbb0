import type { Expansion, State } from './expansion';
import {
  type ConversionDirection,
  type Entity,
  type Interaction,
  LEFT_TO_RIGHT,
  type Reference,
  RIGHT_TO_LEFT,
} from './model';

/** One molecule on both sides: as `before` inside `input`, and as `after` inside `output`. */
type OnChange<Result> = (input: Entity, output: Entity, before: State, after: State) => Result;

/** A conversion, with what the rules ask about it. */
export class Reaction {
  readonly left: readonly Entity[];
  readonly right: readonly Entity[];

  constructor(
    readonly conversion: Interaction,
    /** Its direction where no control says otherwise. */
    readonly direction: ConversionDirection,
    private readonly expansion: Expansion,
  ) {
    this.left = conversion.left;
    this.right = conversion.right;
  }

  inputs(direction = this.direction): readonly Entity[] {
    if (direction === LEFT_TO_RIGHT) return this.left;
    return direction === RIGHT_TO_LEFT ? this.right : [...new Set([...this.left, ...this.right])];
  }

  outputs(direction = this.direction): readonly Entity[] {
    if (direction === LEFT_TO_RIGHT) return this.right;
    return direction === RIGHT_TO_LEFT ? this.left : this.inputs(direction);
  }

  opposite(entity: Entity): readonly Entity[] {
    return this.left.includes(entity) ? this.right : this.left;
  }

  isTwoSided(entity: Entity): boolean {
    return this.left.includes(entity) && this.right.includes(entity);
  }

  /** Whether the other is a duplicate or the exact reverse. */
  hasSidesOf({ left, right }: Reaction): boolean {
    const equal = (side: readonly Entity[], other: readonly Entity[]): boolean =>
      side.length === other.length && other.every((entity) => side.includes(entity));
    return (
      (equal(this.left, left) && equal(this.right, right)) ||
      (equal(this.left, right) && equal(this.right, left))
    );
  }

  /** Those of the nodes that take no part in the reaction. */
  absent(nodes: readonly Reference[]): readonly Reference[] {
    return nodes.length > 0 ? this.expansion.without(nodes, this.conversion.participants) : nodes;
  }

  /** Those of the entities that are small molecules, and not also within the other side. */
  turnedOver(entities: readonly Entity[]): Entity[] {
    return entities.filter(
      (entity) =>
        entity.kind === 'SmallMolecule' &&
        !this.opposite(entity).some((other) => this.expansion.contains(other, entity)),
    );
  }

  forEachChange(direction: ConversionDirection, visit: OnChange<void>): void {
    for (const input of this.inputs(direction)) {
      const befores = this.expansion.states(input);
      for (const output of this.opposite(input)) {
        if (output === input) continue;
        const afters = this.expansion.states(output);
        let first = 0;
        for (const before of befores) {
          const { index } = before.reference;
          while (first < afters.length && afters[first].reference.index < index) first++;
          for (let at = first; at < afters.length && afters[at].reference.index === index; at++) {
            visit(input, output, before, afters[at]);
          }
        }
      }
    }
  }

  /** The nodes that undergo a change that passes the test. */
  changed(direction: ConversionDirection, test: OnChange<boolean> = () => true): Reference[] {
    const found = new Set<Reference>();
    this.forEachChange(direction, (input, output, before, after) => {
      if (test(input, output, before, after)) found.add(before.reference);
    });
    return this.expansion.familiesOf([...found]);
  }
}

/** A control, and a conversion that it controls, perhaps through other controls. */
export interface Controlled {
  control: Interaction;
  reaction: Reaction;
  /** The direction of the reaction under this control. */
  direction: ConversionDirection;
  /** The nodes of the controllers. */
  actors: readonly Reference[];
}

export interface Reactions {
  all: Reaction[];
  controlled: Controlled[];
  /** By control, all that it controls, directly or through other controls. */
  targets: Map<Interaction, readonly Interaction[]>;
}

function pooled(steps: Interaction['steps']): ConversionDirection {
  return steps.reduce((all, { direction }) => all | direction, 0);
}

function targetsOf({ controlled }: Interaction): readonly Interaction[] {
  if (controlled.every((target) => target.controlled.length === 0)) return controlled;
  const reached = new Set(controlled);
  for (const target of reached) for (const next of target.controlled) reached.add(next);
  return [...reached];
}

export function reactionsOf(interactions: Interaction[], expansion: Expansion): Reactions {
  const controls = interactions.filter(({ controlled }) => controlled.length > 0);
  const catalysed = new Map<Interaction, ConversionDirection>();
  for (const { direction, controlled } of controls) {
    if (!direction) continue;
    for (const target of controlled)
      catalysed.set(target, direction | (catalysed.get(target) ?? 0));
  }
  const reactions = new Map<Interaction, Reaction>();
  for (const conversion of interactions) {
    if (!conversion.isConversion) continue;
    const implied = (catalysed.get(conversion) ?? 0) | pooled(conversion.steps);
    const direction = conversion.direction || implied || LEFT_TO_RIGHT;
    reactions.set(conversion, new Reaction(conversion, direction, expansion));
  }

  const controlled: Controlled[] = [];
  const targets = new Map<Interaction, readonly Interaction[]>();
  for (const control of controls) {
    if (control.controllers.length === 0) continue;
    const reached = targetsOf(control);
    expansion.spend(reached.length);
    targets.set(control, reached);
    const actors = expansion.nodesOfAll(control.controllers);
    const directing = control.direction
      ? [control]
      : reached.filter((link) => link.direction && !link.isConversion);
    for (const target of reached) {
      const reaction = reactions.get(target);
      if (!reaction) continue;
      const direction =
        directing.find((catalysis) => catalysis.controlled.includes(target))?.direction ||
        pooled(control.steps.filter((step) => target.steps.includes(step))) ||
        reaction.direction;
      controlled.push({ control, reaction, direction, actors });
    }
  }
  return { all: [...reactions.values()], controlled, targets };
}
