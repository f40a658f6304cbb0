import { type JSX, type RenderableProps } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { IconButton } from './icons';
import { dialog } from './model';

export function Dialog({ title, children }: RenderableProps<{ title: string }>): JSX.Element {
  const element = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => element.current!.showModal(), []);
  const close = (): void => element.current!.close();
  return (
    <dialog
      ref={element}
      aria-label={title}
      onClose={() => (dialog.value = null)}
      onClick={({ target }) => target === element.current && close()}
    >
      <div class="dialog-title">
        <h2>{title}</h2>
        <IconButton icon="close" label="Close" onClick={close} />
      </div>
      <div class="dialog-body">{children}</div>
    </dialog>
  );
}

export function Dialogs(): JSX.Element | null {
  const Open = dialog.value;
  return Open && <Open />;
}
