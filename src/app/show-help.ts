import { lazy } from './lazy';
import { dialog } from './model';

const LazyHelp = lazy('help', async () => (await import('./help')).Help);

export function showHelp(): void {
  dialog.value = LazyHelp;
}
