import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { Icon } from './icons';

export interface MenuItem {
  label: string;
  hint?: string;
  disabled?: boolean;
  /** Makes it a switch. */
  isOn?: boolean;
  run: () => void;
}

/** A button that unfolds a short list of commands. */
export function Menu({ label, items }: { label: string; items: MenuItem[] }): JSX.Element {
  const isOpen = useSignal(false);
  const root = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const closeIfOutside = (event: Event): void => {
      // In a shadow root, the event's target is that root's host.
      if (!event.composedPath().includes(root.current!)) isOpen.value = false;
    };
    const listening = new AbortController();
    for (const type of ['pointerdown', 'focusin'])
      document.addEventListener(type, closeIfOutside, { signal: listening.signal });
    return () => listening.abort();
  }, []);

  const onKeyDown = (event: KeyboardEvent): void => {
    const buttons = [...root.current!.querySelectorAll<HTMLButtonElement>('button:enabled')];
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step)
      buttons
        .at((buttons.indexOf(event.target as HTMLButtonElement) + step) % buttons.length)!
        .focus();
    if (event.key !== 'Escape') return;
    isOpen.value = false;
    buttons[0].focus();
  };
  const choose = ({ run }: MenuItem): void => {
    isOpen.value = false;
    run();
  };
  return (
    <div class="menu" ref={root} onKeyDown={onKeyDown}>
      <button
        class="button"
        aria-expanded={isOpen.value}
        onClick={() => (isOpen.value = !isOpen.value)}
      >
        {label}
        <Icon name="down" />
      </button>
      {isOpen.value && (
        <div class="popup">
          {items.map((item) => (
            <button
              key={item.label}
              class="option"
              disabled={item.disabled}
              role={item.isOn === undefined ? undefined : 'switch'}
              aria-checked={item.isOn}
              onClick={() => choose(item)}
            >
              {item.label}
              <small>{item.hint}</small>
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
