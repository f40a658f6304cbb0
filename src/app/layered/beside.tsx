import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Progress } from '../../core/task';
import type { Network } from '../../graph/network';
import { OVERVIEW } from '../../render/camera';
import type { Controller } from '../../viewer/controller';
import type { ViewScene } from '../../views/views';
import { IconButton } from '../icons';
import { update, viewer } from '../model';
import { PartnersSwitch, PartOffer } from './offers';
import { startSideViewer } from './side-viewer';

/** Draws the selection as nodes and links, in a second viewer that is destroyed when this closes. */
export function Beside({ network }: { network: Network }): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  const side = useRef<Controller>();
  const scene = useSignal<ViewScene | null>(null);
  const progress = useSignal<Progress | null>(null);
  useLayoutEffect(() => {
    const life = new AbortController();
    side.current = startSideViewer(host.current!, network, life.signal);
    side.current.on('scene', (next) => (scene.value = next));
    side.current.on('progress', (next) => (progress.value = next));
    return () => life.abort();
  }, [network]);

  const enlarge = (): void => {
    const { layeredNodes, heaviest } = side.current!.state;
    update({ view: 'layered', layeredNodes, heaviest });
    viewer.focus();
  };
  const close = (): void => {
    update({ layeredBeside: false });
    viewer.focus();
  };
  const hasPicture = scene.value?.kind === 'diagram';
  return (
    <section class="beside" aria-label="Nodes and links">
      <div class="beside-bar">
        <PartnersSwitch scene={hasPicture ? scene.value : null} />
        {hasPicture && (
          <button class="link" onClick={enlarge}>
            Enlarge
          </button>
        )}
        <IconButton
          icon="fit"
          label="Show all nodes and links"
          onClick={() => side.current!.reveal()}
        />
        <IconButton icon="close" label="Close the nodes and links" onClick={close} />
      </div>
      <div class="beside-picture" ref={host} />
      <div class="beside-bar beside-notes">
        <span class="faint" role="status">
          {progress.value ? 'Computing…' : scene.value?.notes.join(' ')}
        </span>
        <PartOffer
          scene={scene.value}
          onChoose={(heaviest) => side.current!.update({ heaviest, camera: OVERVIEW })}
        />
      </div>
    </section>
  );
}
