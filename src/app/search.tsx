import { signal } from '@preact/signals';
import { computed, useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { functionOf } from '../analysis/annotations';
import { NameSearch } from '../analysis/search';
import { counted, formatCount } from '../core/wording';
import { pastedList } from './enrichment/lists';
import { focusOn } from './filter/focus';
import { Icon } from './icons';
import { loadedNetwork, selectAndReveal, viewer } from './model';

export const SEARCH_ID = 'search';
const MOST_SUGGESTIONS = 10;
const MOST_MISSING = 12;

/** Built on the first search, not with each load. */
const index = computed(() => loadedNetwork.value && new NameSearch(loadedNetwork.value));

interface Choice {
  label: string;
  hint: string;
  names: string[];
  /** For a list, its names that no node has. */
  missing?: string[];
}

/** Suggestions for one name, or else what a list of names matches. */
function lookUp(text: string): { choices: Choice[]; remark: string } {
  const search = text.trim() ? index.value : null;
  if (!search) return { choices: [], remark: '' };
  const { names } = loadedNetwork.value!;
  const { nodes, total } = search.suggest(text, MOST_SUGGESTIONS);
  const mentions = search.mentions(text);
  if (total + mentions.length > 0) {
    const named = nodes.map((node) => ({
      node,
      passage: functionOf(loadedNetwork.value!, node) || counted(search.degree[node], 'relation'),
    }));
    const matches = [...named, ...mentions.filter(({ node }) => !nodes.includes(node))];
    const choices = matches
      .slice(0, MOST_SUGGESTIONS)
      .map(({ node, passage }) => ({ label: names[node], hint: passage, names: [names[node]] }));
    if (mentions.length > 1) {
      choices.push({
        label: `Select the ${formatCount(mentions.length)} that mention it`,
        hint: '',
        names: mentions.map(({ node }) => names[node]),
      });
    }
    return {
      choices,
      remark: total > nodes.length ? `and ${counted(total - nodes.length, 'more name')}` : '',
    };
  }
  const { nodes: found, missing } = search.matchList(text);
  if (found.length === 0) return { choices: [], remark: 'No node has that name.' };
  const label = `Select ${formatCount(found.length)} of ${counted(found.length + missing.length, 'name')}`;
  const listed =
    missing.slice(0, MOST_MISSING).join(', ') + (missing.length > MOST_MISSING ? ', …' : '');
  return {
    choices: [{ label, hint: 'Enter', names: found.map((node) => names[node]), missing }],
    remark: missing.length > 0 ? `${formatCount(missing.length)} not found: ${listed}` : '',
  };
}

function select({ names, missing = [] }: Choice): void {
  pastedList.value = { names, missing };
  selectAndReveal(names);
}

const wideBar = matchMedia('(width >= 1240px), (620px <= width < 1000px)');
/** Whether the field is wide enough to say what it takes. */
const hasRoom = signal(wideBar.matches);
wideBar.addEventListener('change', ({ matches }) => (hasRoom.value = matches));

export function Search(): JSX.Element {
  const text = useSignal('');
  const active = useSignal(0);
  const isOpen = useSignal(false);
  const { choices, remark } = useMemo(
    () => lookUp(isOpen.value ? text.value : ''),
    [text.value, isOpen.value, loadedNetwork.value],
  );

  const type = (value: string): void => {
    text.value = value;
    active.value = 0;
    isOpen.value = true;
  };
  const choose = (choice: Choice, focuses = false): void => {
    const { names, missing } = choice;
    if (!focuses) select(choice);
    else if (names.length === 1) focusOn(names, 1, { selection: names });
    else
      focusOn(names, 0, { focusTitle: missing ? `The list of ${formatCount(names.length)}` : '' });
    viewer.focus();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && choices.length > 0)
      active.value = (active.value + step + choices.length) % choices.length;
    else if (event.key === 'Enter' && choices[active.value])
      choose(choices[active.value], event.shiftKey);
    else if (event.key === 'Escape') viewer.focus();
    else return;
    event.preventDefault();
  };
  // A text field would turn a pasted column's line ends into spaces, which names can hold.
  const onPaste = (event: ClipboardEvent): void => {
    const lines = (event.clipboardData?.getData('text') ?? '').trim().split(/[\r\n\t]+/);
    if (lines.length < 2) return;
    event.preventDefault();
    type(lines.join('; '));
    const [list] = lookUp(text.value).choices;
    if (list) select(list);
  };

  const isShown = choices.length > 0 || remark !== '';
  return (
    <div class="search" role="search">
      <Icon name="search" />
      <input
        id={SEARCH_ID}
        type="search"
        role="combobox"
        placeholder={hasRoom.value ? 'Find a name, or paste a list' : 'Find'}
        aria-label="Search"
        aria-expanded={isShown}
        aria-controls="matches"
        aria-activedescendant={choices.length > 0 ? `match-${active.value}` : undefined}
        autocomplete="off"
        spellcheck={false}
        value={text.value}
        onInput={({ currentTarget }) => type(currentTarget.value)}
        onFocus={({ currentTarget }) => {
          currentTarget.select();
          isOpen.value = true;
        }}
        onBlur={() => (isOpen.value = false)}
        onKeyDown={onKeyDown}
        onPaste={onPaste}
      />
      <div class="popup" hidden={!isShown} onMouseDown={(event) => event.preventDefault()}>
        <div id="matches" role="listbox" aria-label="Matches">
          {choices.map((choice, at) => (
            <div
              key={choice.label}
              id={`match-${at}`}
              class="option"
              role="option"
              aria-selected={at === active.value}
              onClick={() => choose(choice)}
            >
              <span>{choice.label}</span>
              <small>{choice.hint}</small>
              <b
                class="focus-link"
                title={`Show only ${choice.names.length === 1 ? 'it and its neighbours' : 'these'} (Shift+Enter)`}
                onClick={(event) => {
                  event.stopPropagation();
                  choose(choice, true);
                }}
              >
                Focus
              </b>
            </div>
          ))}
        </div>
        {remark && <p role="status">{remark}</p>}
      </div>
    </div>
  );
}
