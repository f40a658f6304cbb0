import { signal } from '@preact/signals';
import type { ComponentType, JSX } from 'preact';
import { problem } from './model';

/** A component whose code is loaded when it is first shown. */
export function lazy(name: string, load: () => Promise<ComponentType>): () => JSX.Element | null {
  const loaded = signal<ComponentType | null>(null);
  let loading: Promise<unknown> | undefined;
  return () => {
    loading ??= load().then(
      (component) => (loaded.value = component),
      () => (problem.value = `The ${name} could not be loaded. Reload the page to try again.`),
    );
    const Content = loaded.value;
    return Content && <Content />;
  };
}
