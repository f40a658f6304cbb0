import { effect } from '@preact/signals';
import { render } from 'preact';
import { App, PICTURE_ID } from './app';
import { isDark } from './model';
import { EMBEDDED_IDS } from './share/html';
import { start } from './share/start';
import './styles/base.css';
import './styles/layout.css';
import './styles/panels.css';
import './share/share.css';

document.getElementById(EMBEDDED_IDS.still)?.remove();
effect(() => void (document.documentElement.dataset.theme = isDark.value ? 'dark' : 'light'));
render(<App />, document.getElementById('app')!);
// Deferred so that the page can paint first: starting WebGL can take as long as building the page.
setTimeout(() => {
  try {
    start(document.getElementById(PICTURE_ID)!);
  } catch (error) {
    // The viewer has put the explanation where the picture would be.
    if ((error as Error).name !== 'NoWebGlError') throw error;
    for (const part of document.querySelectorAll<HTMLElement>('header, aside, .tools'))
      part.inert = true;
  }
});
