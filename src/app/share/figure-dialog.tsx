import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { captionOf } from '../../render/export/caption';
import type { Drawing } from '../../render/export/drawing';
import { figureOf, previewOf } from '../../render/export/figure';
import { EXTENTS, type FigureOptions } from '../../render/export/options';
import type { FigureSubject } from '../../render/export/subject';
import { Dialog } from '../dialogs';
import { dialog, viewer } from '../model';
import { Choice, Switch } from '../panel/fields';
import { PinField } from './pin-field';
import { save } from './saving';
import {
  type PrintSettings,
  printOptionsOf,
  SizeFields,
  sizeLine,
  USUAL_PRINT,
} from './size-fields';

/** The preview waits for a pause in the typing. */
const TYPING_MILLISECONDS = 200;

interface Settings extends PrintSettings {
  extent: keyof typeof EXTENTS;
  legend: boolean;
  hasCaption: boolean;
  /** The user's caption, and Gingham's own that it was made from. It holds only for that picture. */
  edited?: { text: string; from: string };
  dark: boolean;
}

/** The last settings are kept, since figures are often made in a series. */
let remembered: Settings = {
  ...USUAL_PRINT,
  extent: 'view',
  legend: true,
  hasCaption: true,
  dark: false,
};

async function subjectIn(dark: boolean): Promise<FigureSubject> {
  const subject = await viewer.figureSubject();
  return { ...subject, state: { ...subject.state, theme: dark ? 'dark' : 'light' } };
}

function captionIn({ edited }: Settings, own: string): string {
  return edited?.from === own ? edited.text : own;
}

function optionsOf(settings: Settings, subject: FigureSubject): FigureOptions {
  const { extent, legend, hasCaption } = settings;
  const caption = hasCaption && captionIn(settings, captionOf(subject));
  return { ...printOptionsOf(settings, extent !== 'labelled'), extent, legend, caption };
}

export function FigureDialog(): JSX.Element {
  const [settings, setSettings] = useState(remembered);
  const [preview, setPreview] = useState<{ url: string; drawing: Drawing } | null>(null);
  const [ownCaption, setOwnCaption] = useState('');
  const [problem, setProblem] = useState('');
  const [notices, setNotices] = useState<string[]>([]);
  const [working, setWorking] = useState('');
  const closing = useMemo(() => new AbortController(), []);
  const { format, extent, legend, hasCaption, edited, dark } = settings;
  const set = (change: Partial<Settings>): void => {
    setSettings((remembered = { ...remembered, ...change }));
    setNotices([]);
  };

  useEffect(() => () => closing.abort(), []);
  useEffect(() => {
    let [url, isStale] = ['', false];
    const draw = async (): Promise<void> => {
      try {
        const subject = await subjectIn(dark);
        setOwnCaption(captionOf(subject));
        const { svg, drawing } = await previewOf(subject, optionsOf(settings, subject));
        if (isStale) return;
        url = URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' }));
        setPreview({ url, drawing });
        setProblem('');
      } catch (error) {
        if (isStale) return;
        setPreview(null);
        setProblem((error as Error).message);
      }
    };
    const timer = setTimeout(draw, ownCaption ? TYPING_MILLISECONDS : 0);
    return () => {
      isStale = true;
      clearTimeout(timer);
      URL.revokeObjectURL(url);
    };
  }, [settings]);

  const onSave = async (): Promise<void> => {
    setWorking('Drawing…');
    setProblem('');
    try {
      const subject = await subjectIn(remembered.dark);
      const figure = await figureOf(subject, {
        ...optionsOf(remembered, subject),
        format,
        signal: closing.signal,
        onProgress: ({ fraction }) => setWorking(`Drawing… ${Math.floor(fraction! * 100)}%`),
      });
      if (closing.signal.aborted) return;
      const name = save(figure.file, `.${format}`);
      if (figure.notices.length === 0) dialog.value = null;
      else setNotices(figure.notices.map((notice) => `Saved ${name}. ${notice}`));
    } catch (error) {
      setProblem((error as Error).message);
    }
    setWorking('');
  };

  return (
    <Dialog title="Export a figure">
      {preview ? (
        <img class="figure-preview" alt="Preview of the figure" src={preview.url} />
      ) : (
        <div class="figure-preview" />
      )}
      <div class="field-row">
        <Choice
          label="Extent"
          value={extent}
          choices={EXTENTS}
          onChange={(value) => set({ extent: value as Settings['extent'] })}
        />
        <PinField onChange={() => set({})} />
      </div>
      <SizeFields settings={settings} hasWidth={extent !== 'labelled'} onChange={set} />
      <div class="field-row">
        <Switch label="Legend" value={legend} onChange={(value) => set({ legend: value })} />
        <Switch
          label="Caption"
          value={hasCaption}
          onChange={(value) => set({ hasCaption: value })}
        />
        <Switch label="Dark paper" value={dark} onChange={(value) => set({ dark: value })} />
      </div>
      {hasCaption && (
        <textarea
          class="figure-caption"
          aria-label="The caption's words"
          rows={3}
          value={captionIn(settings, ownCaption)}
          onInput={({ currentTarget }) =>
            set({ edited: { text: currentTarget.value, from: ownCaption } })
          }
        />
      )}
      {hasCaption && edited?.from === ownCaption && (
        <button class="link" onClick={() => set({ edited: undefined })}>
          Restore the caption
        </button>
      )}
      {notices.map((notice) => (
        <p key={notice} class="note" role="status">
          {notice}
        </p>
      ))}
      {problem && (
        <p class="dialog-problem" role="alert">
          {problem}
        </p>
      )}
      <div class="dialog-actions">
        <p class="faint" role="status">
          {working || (preview && sizeLine(preview.drawing, settings))}
        </p>
        <button class="button" disabled={working !== ''} onClick={onSave}>
          Save
        </button>
      </div>
    </Dialog>
  );
}
