import { signal } from '@preact/signals';
import type { ComponentType, JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Progress, Supervision } from '../../core/task';
import { baseAddressOf } from '../../services/addresses';
import type { ServiceOptions, ServiceSettings } from '../../services/options';
import { retrieve, type Retrieved } from '../../services/retrieve';
import { findPathways } from '../../services/search';
import type { PathwayHits } from '../../services/service';
import { SERVICES } from '../../services/services';
import { Dialog } from '../dialogs';
import { loadInPage } from '../open/load';
import { GeneFields, PathwayFields } from './fields';
import { EMPTY_FORM, formOf, requestIn, type ServiceForm, serviceIn } from './form';
import { Fault, Hits, Unresolved, Waiting } from './outcome';
import './services.css';
import { siteSettings } from './settings';

interface Outcome {
  progress?: Progress;
  error?: Error;
  found?: PathwayHits;
  /** A network without some of the names, which waits for the user's word. */
  partial?: Retrieved;
}

const MODES = { genes: 'Genes', pathway: 'A pathway' };

/** Outlives the dialog, so that a list can be asked for again in another way. */
const entered = signal(EMPTY_FORM);

/** The answer is opened as a file, so that a reload shows the browser's copy and sends nothing. */
function open({ file }: Retrieved): void {
  void loadInPage(() => ({ input: file, options: {} }));
}

/** Says where the names would go, or why they cannot. */
function destinationOf(
  form: ServiceForm,
  settings: ServiceSettings,
): { host?: string; obstacle?: Error } {
  try {
    return { host: new URL(baseAddressOf(SERVICES[serviceIn(form)], settings)).host };
  } catch (error) {
    return { obstacle: error as Error };
  }
}

function ServicesDialog({ settings }: { settings: ServiceSettings }): JSX.Element {
  const form = entered.value;
  const [{ progress, error, found, partial }, setOutcome] = useState<Outcome>({});
  const running = useRef<AbortController>();
  const element = useRef<HTMLFormElement>(null);
  useEffect(() => () => running.current?.abort(), []);
  useEffect(() => element.current!.querySelector<HTMLElement>('[autofocus]')!.focus(), [form.mode]);

  const stop = (outcome: Outcome): void => {
    running.current?.abort();
    setOutcome(outcome);
  };
  const change = (changed: Partial<ServiceForm>): void => {
    entered.value = { ...entered.value, ...changed };
    stop({});
  };
  /** `kept` stays on show meanwhile, and after a fault. */
  const run = (work: (watch: Supervision) => Promise<Outcome>, kept: Outcome = {}): void => {
    stop({ ...kept, progress: { stage: 'Asking', fraction: null } });
    const { signal } = (running.current = new AbortController());
    const show = (outcome: Outcome): void => void (signal.aborted || setOutcome(outcome));
    work({ signal, onProgress: (now) => show({ ...kept, progress: now }) }).then(
      show,
      (fault: Error) => show({ ...kept, error: fault }),
    );
  };
  const get = (input: string, options: ServiceOptions, title?: string): void =>
    run(
      async (watch) => {
        const retrieved = await retrieve(input, { ...options, ...settings, ...watch }, title);
        watch.signal!.throwIfAborted();
        if (retrieved.unresolved) return { partial: retrieved };
        open(retrieved);
        return {};
      },
      title ? { found } : {},
    );

  const request = requestIn(form);
  const { host, obstacle } = destinationOf(form, settings);
  const onSubmit = (event: Event): void => {
    event.preventDefault();
    if (!request || obstacle || progress) return;
    if (partial) open(partial);
    else if ('input' in request) get(request.input, request.options);
    else
      run(async (watch) => ({
        found: await findPathways(request.words, { ...request.options, ...settings, ...watch }),
      }));
  };
  const isSearch = request
    ? 'words' in request
    : form.mode === 'pathway' || form.geneService === 'ndex';
  const Fields = form.mode === 'genes' ? GeneFields : PathwayFields;
  const fault = obstacle ?? error;
  return (
    <Dialog title="Open from a database">
      <form ref={element} class="services" onSubmit={onSubmit}>
        <div class="service-modes" role="group" aria-label="Look up">
          {(Object.keys(MODES) as ServiceForm['mode'][]).map((mode) => (
            <button
              key={mode}
              type="button"
              aria-pressed={form.mode === mode}
              onClick={() => change({ mode })}
            >
              {MODES[mode]}
            </button>
          ))}
        </div>
        <div class="service-body">
          <Fields form={form} change={change} />
          {fault && <Fault key={fault.message} error={fault} />}
          {partial && <Unresolved text={partial.unresolved!} />}
          {found && <Hits found={found} onChoose={({ input, name }) => get(input, {}, name)} />}
        </div>
        <div class="dialog-actions">
          {progress ? (
            <Waiting progress={progress} />
          ) : (
            <p class="faint">
              {host && !partial && (
                <>
                  {isSearch ? 'Searching' : 'This'} sends what you entered to{' '}
                  <strong>{host}</strong>, and nothing else of yours.
                </>
              )}
            </p>
          )}
          {/* One element for both, so that the keyboard's focus stays on it. */}
          <button
            class={progress ? 'button service-cancel' : 'button'}
            disabled={!request || obstacle !== undefined}
            onClick={(event) => {
              if (!progress) return;
              event.preventDefault();
              // A second click of a double click is no change of mind.
              if (event.detail < 2) stop({ found });
            }}
          >
            {progress
              ? 'Cancel'
              : partial
                ? 'Open the network'
                : isSearch
                  ? 'Search'
                  : 'Get the network'}
          </button>
        </div>
      </form>
    </Dialog>
  );
}

export async function prepareDialog(
  input: string | undefined,
  options: ServiceOptions,
): Promise<ComponentType> {
  const settings = await siteSettings();
  if (input) entered.value = formOf(input, options);
  return () => <ServicesDialog settings={settings} />;
}
