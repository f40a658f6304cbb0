import { useEffect, useMemo, useState } from 'preact/hooks';
import TrialWorker from '../../../workers/trial?worker';
import { isCancellation } from '../../core/task';
import { WorkerClient } from '../../core/worker';
import { SIFTED_BYTES } from '../../formats/limits';
import { fetched, type NetworkInput } from '../../formats/open';
import type { ReadOptions } from '../../formats/options';
import type { Trial, tryReading } from '../../formats/trial';

async function fileOf(input: NetworkInput): Promise<File> {
  const { blob, name } = await fetched(input, {}, undefined, SIFTED_BYTES);
  return new File([blob], name);
}

/** Does a trial read in a new worker whenever the options change. The last detected settings stay meanwhile. */
export function useTrial(inputs: NetworkInput[], options: ReadOptions): Trial {
  const [trial, setTrial] = useState<Trial>({ detected: {} });
  const files = useMemo(() => Promise.all(inputs.map(fileOf)), []);
  useEffect(() => {
    const client = new WorkerClient<{ tryReading: typeof tryReading }>(new TrialWorker());
    setTrial(({ detected }) => ({ detected }));
    files
      .then((files) => client.call('tryReading', { files, options }, { onProgress: setTrial }))
      .then(setTrial, (error: Error) => {
        if (!isCancellation(error))
          setTrial(({ detected }) => ({ detected, error: error.message }));
      })
      .finally(() => client.end());
    return () => client.end();
  }, [options]);
  return trial;
}
