import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { countOfOnes } from '../../core/arrays';
import { counted, formatCount } from '../../core/wording';
import { cutNetworks, filterKey, passingRelations } from '../../graph/filter';
import { testTitle, topTitle } from '../../graph/filter-titles';
import { type Network, relationCount } from '../../graph/network';
import { degreeTitleOf } from '../../graph/tested-columns';
import { endsOf } from '../../graph/sieve';
import type { ViewerState } from '../../viewer/state';
import { Icon } from '../icons';
import { network, problem, state, update, viewer } from '../model';
import { returnTo, titleOfStep } from './focus';
import { wholeNetwork } from './tests';
import './filter.css';

interface Chip {
  title: string;
  without: Partial<ViewerState>;
}

function chipsOf({ where, whereNode, top, typeFrom, weightFrom }: ViewerState): Chip[] {
  const others = (tests: readonly string[], test: string): string[] =>
    tests.filter((other) => other !== test);
  const types = typeFrom.length > 1 ? counted(typeFrom.length, 'column') : typeFrom[0];
  return [
    typeFrom.length > 0 && {
      title: `types from ${types}`,
      without: { typeFrom: [], hiddenTypes: [] },
    },
    weightFrom !== null && {
      title: `weights from ${weightFrom}`,
      without: { weightFrom: null, minWeight: 0, ...(!viewer.network!.weights && { top: null }) },
    },
    ...where.map((test) => ({ title: testTitle(test), without: { where: others(where, test) } })),
    ...whereNode.map((test) => ({
      title: `nodes' ${testTitle(test)}`,
      without: { whereNode: others(whereNode, test) },
    })),
    top !== null && { title: topTitle(top), without: { top: null } },
  ].filter((chip) => chip !== false);
}

function countShown(shown: Network): { relations: number; linked: number } {
  const passing = passingRelations(shown, state.value);
  return { relations: countOfOnes(passing), linked: countOfOnes(endsOf(shown, passing)) };
}

function Trail(): JSX.Element | null {
  const { only, steps, focusTitle, trail } = state.value;
  if (!only) return null;
  const back = (place: number) => (): void => {
    returnTo(place);
    viewer.focus();
  };
  return (
    <nav class="trail" aria-label="Trail">
      {['Whole network', ...trail.map(titleOfStep)].map((title, at) => (
        <button key={at} class="link" title="Go back to this (Backspace)" onClick={back(at - 1)}>
          {title}
        </button>
      ))}
      <strong aria-current="step">{titleOfStep({ only, steps, focusTitle })}</strong>
    </nav>
  );
}

/** Says what the picture leaves out: the trail of the focus, a chip for each filter, and what is left. */
export function FilterBar(): JSX.Element {
  const shown = network.value!;
  const { relations, linked } = useMemo(() => countShown(shown), [shown, filterKey(state.value)]);
  const { only, steps, ownRelations } = state.value;
  const unlinked = cutNetworks.has(shown) ? 0 : shown.names.length - linked;
  const remove = ({ without }: Chip): void => {
    problem.value = null;
    update(without);
    viewer.focus();
  };
  return (
    <>
      <Trail />
      {chipsOf(state.value).map((chip) => (
        <button
          key={chip.title}
          class="chip"
          aria-label={`Remove ${chip.title}`}
          title={chip.title}
          onClick={() => remove(chip)}
        >
          <span>{chip.title}</span>
          <Icon name="close" />
        </button>
      ))}
      <p class="figure" role="status">
        {formatCount(relations)} of {counted(relationCount(wholeNetwork.value), 'relation')}
      </p>
      {only && steps === 1 && (
        <button class="link" onClick={() => update({ ownRelations: !ownRelations })}>
          {ownRelations ? 'Add' : 'Hide'} those among the neighbours
        </button>
      )}
      {unlinked > 0 && relations > 0 && (
        <button
          class="link"
          title="Leave out the nodes that have no relation left, and order the rest anew"
          onClick={() => update({ whereNode: [`${degreeTitleOf(shown)}>=1`] })}
        >
          Drop {counted(unlinked, 'unlinked node')}
        </button>
      )}
    </>
  );
}
