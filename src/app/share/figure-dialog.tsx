import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { captionOf } from '../../render/export/caption';
import type { Drawing } from '../../render/export/drawing';
import { type Figure, figureOf, type FigureRequest, previewOf } from '../../render/export/figure';
import { EXTENTS, type FigureOptions } from '../../render/export/options';
import { COLUMN_WIDTHS } from '../../render/export/paper';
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

/** What is exported: the picture, or a panel's chart. */
export interface FigureSource {
  caption: string;
  preview(options: FigureOptions): Promise<{ svg: string; drawing: Drawing }>;
  figure(request: FigureRequest): Promise<Figure>;
}

const USUAL: Settings = {
  ...USUAL_PRINT,
  extent: 'view',
  legend: true,
  hasCaption: true,
  dark: false,
};

/** The last settings are kept, since figures are often made in a series. */
const remembered: Record<'picture' | 'chart', Settings> = {
  picture: USUAL,
  chart: { ...USUAL, width: COLUMN_WIDTHS['one-column'] },
};

async function pictureIn(dark: boolean): Promise<FigureSource> {
  const shown = await viewer.figureSubject();
  const subject = { ...shown, state: { ...shown.state, theme: dark ? 'dark' : 'light' } as const };
  return {
    caption: captionOf(subject),
    preview: (options) => previewOf(subject, options),
    figure: (request) => figureOf(subject, request),
  };
}

function captionIn({ edited }: Settings, own: string): string {
  return edited?.from === own ? edited.text : own;
}

function optionsOf(settings: Settings, source: FigureSource): FigureOptions {
  const { extent, legend, hasCaption } = settings;
  const caption = hasCaption && captionIn(settings, source.caption);
  return { ...printOptionsOf(settings, extent !== 'labelled'), extent, legend, caption };
}

export function FigureDialog(): JSX.Element {
  return <FigureForm sourceIn={pictureIn} />;
}

export function FigureForm(props: {
  sourceIn: (dark: boolean) => Promise<FigureSource>;
  /** Set for a chart, which has no extent and no legend to choose. */
  chartTitle?: string;
}): JSX.Element {
  const { sourceIn, chartTitle } = props;
  const kind = chartTitle ? 'chart' : 'picture';
  const [settings, setSettings] = useState(remembered[kind]);
  const [preview, setPreview] = useState<{ url: string; drawing: Drawing } | null>(null);
  const [ownCaption, setOwnCaption] = useState('');
  const [problem, setProblem] = useState('');
  const [notices, setNotices] = useState<string[]>([]);
  const [working, setWorking] = useState('');
  const closing = useMemo(() => new AbortController(), []);
  const { format, extent, legend, hasCaption, edited, dark } = settings;
  const set = (change: Partial<Settings>): void => {
    setSettings((remembered[kind] = { ...remembered[kind], ...change }));
    setNotices([]);
  };

  useEffect(() => () => closing.abort(), []);
  useEffect(() => {
    let [url, isStale] = ['', false];
    const draw = async (): Promise<void> => {
      try {
        const source = await sourceIn(dark);
        setOwnCaption(source.caption);
        const { svg, drawing } = await source.preview(optionsOf(settings, source));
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
      const source = await sourceIn(remembered[kind].dark);
      const figure = await source.figure({
        ...optionsOf(remembered[kind], source),
        format,
        signal: closing.signal,
        onProgress: ({ fraction }) => setWorking(`Drawing… ${Math.floor(fraction! * 100)}%`),
      });
      if (closing.signal.aborted) return;
      const ending = chartTitle ? `-${chartTitle.toLowerCase().replaceAll(' ', '-')}` : '';
      const name = save(figure.file, `${ending}.${format}`);
      if (figure.notices.length === 0) dialog.value = null;
      else setNotices(figure.notices.map((notice) => `Saved ${name}. ${notice}`));
    } catch (error) {
      setProblem((error as Error).message);
    }
    setWorking('');
  };

  return (
    <Dialog title={chartTitle ? `Export: ${chartTitle}` : 'Export a figure'}>
      {preview ? (
        <img class="figure-preview" alt="Preview of the figure" src={preview.url} />
      ) : (
        <div class="figure-preview" />
      )}
      {!chartTitle && (
        <div class="field-row">
          <Choice
            label="Extent"
            value={extent}
            choices={EXTENTS}
            onChange={(value) => set({ extent: value as Settings['extent'] })}
          />
          <PinField onChange={() => set({})} />
        </div>
      )}
      <SizeFields settings={settings} hasWidth={extent !== 'labelled'} onChange={set} />
      <div class="field-row">
        {!chartTitle && (
          <Switch label="Legend" value={legend} onChange={(value) => set({ legend: value })} />
        )}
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
