import type { PublicViewer, ViewerSettings } from './api';
import { Controller } from './controller';

/** Puts a viewer into an element, which it fills. Throws, and says so in the element, if there is no WebGL. */
export function createViewer(
  element: HTMLElement | ShadowRoot,
  options: ViewerSettings = {},
): PublicViewer {
  return publicViewer(new Controller(element, options));
}

/** Only the methods that are promised to scripts. */
export function publicViewer(controller: Controller): PublicViewer {
  return {
    get state() {
      return controller.state;
    },
    get network() {
      return controller.network;
    },
    load: (input, options) => controller.load(input, options),
    cancel: () => controller.cancel(),
    update: (change) => controller.update(change),
    reveal: (names) => controller.reveal(names),
    async export(format, options) {
      const [{ exportFigure }, subject] = await Promise.all([
        import('./exporting'),
        controller.figureSubject(),
      ]);
      if (format !== 'gingham') return exportFigure(subject, format, options);
      return new File([await controller.saveWorkspace()], 'workspace.gingham');
    },
    on: (name, listener) => controller.on(name, listener as never),
    destroy: () => controller.destroy(),
  };
}
