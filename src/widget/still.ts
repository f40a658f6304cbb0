import { viewer } from '../app/model';
import { onChange } from '../app/share/changes';
import { collected } from '../formats/deflate';
import { paintOnCanvas } from '../render/export/canvas';
import { sizeOf } from '../render/export/drawing';
import { previewOf } from '../render/export/figure';
import { pixelSizeOf, tiledPngOf } from '../render/export/png';
import type { Answers } from './answers';
import type { Kernel } from './protocol';

/** Drawing it would interrupt someone who is still exploring. */
const REST_MILLISECONDS = 1000;
/** Sharp on a dense screen. */
const PIXEL_RATIO = 2;

/** Sends Python a figure of each picture that comes to rest, for those who read the notebook without a kernel. */
export function keepStill(kernel: Kernel, answers: Answers, life: AbortSignal): void {
  let timer = 0;
  const send = async (): Promise<void> => {
    const mine = timer;
    const isWanted = (): boolean => mine === timer && !life.aborted;
    try {
      const subject = await answers.subject();
      if (!isWanted()) return;
      const { drawing } = await previewOf(subject, {});
      const { width } = sizeOf(drawing.box);
      const size = pixelSizeOf(drawing, width * PIXEL_RATIO);
      const png = new Blob(await collected(tiledPngOf(drawing, size, paintOnCanvas, {})));
      if (isWanted()) kernel.send({ kind: 'still', width }, png);
    } catch (error) {
      if (isWanted()) kernel.send({ kind: 'no still', message: (error as Error).message });
    }
  };
  const sendAfter = (milliseconds: number): void => {
    clearTimeout(timer);
    timer = window.setTimeout(send, milliseconds);
  };
  onChange(({ isLoad }) => sendAfter(isLoad ? 0 : REST_MILLISECONDS));
  viewer.on('error', () => sendAfter(0));
  life.addEventListener('abort', () => clearTimeout(timer));
}
