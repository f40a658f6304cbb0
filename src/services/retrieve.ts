import { OptionError } from '../core/errors';
import type { Supervision } from '../core/task';
import { retrievedFile } from '../formats/retrieved';
import { Connection } from './connection';
import { withDetour } from './detour';
import { geneNamesIn } from './genes';
import type { ServiceOptions } from './options';
import type { Question, Service } from './service';
import { partsOfInput } from './services';
import { speciesOf } from './species';

export const USUAL_CONFIDENCE = 0.4;

export interface Retrieved {
  /** For the readers, which find the credit in it. */
  file: File;
  /** Says which names the service did not know. It is among the file's notices too. */
  unresolved?: string;
}

function questionOf({ name, title }: Service, text: string, options: ServiceOptions): Question {
  const { partners = false, confidence = USUAL_CONFIDENCE } = options;
  const names = geneNamesIn(text);
  if (names.length === 0)
    throw new OptionError(
      `Say what to get from ${title}, as in ${name}:${name === 'ndex' ? 'UUID' : 'TP53,MDM2'}.`,
    );
  if (!(confidence >= 0 && confidence <= 1))
    throw new OptionError('The confidence must be a number from 0 to 1, such as 0.7.');
  return { text, names, species: speciesOf(options.species), partners, confidence };
}

function commandWordsFor(
  { name }: Service,
  { names, species, partners, confidence }: Question,
): string[] {
  return [
    `${name}:${names.join()}`,
    ...(species.key === 'human' ? [] : ['--species', species.key]),
    ...(partners ? ['--partners'] : []),
    ...(confidence === USUAL_CONFIDENCE ? [] : ['--confidence', String(confidence)]),
  ];
}

/** The day on the user's own calendar. */
function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

/** Asks the service that an input such as `string:TP53,MDM2` names. `title` replaces the name that it gives the network. */
export async function retrieve(
  input: string,
  options: ServiceOptions & Supervision = {},
  title?: string,
): Promise<Retrieved> {
  const { service, text } = partsOfInput(input);
  const question = questionOf(service, text, options);
  const connection = new Connection(service, options);
  const answer = await service.answer(question, connection).catch((error: unknown) => {
    throw withDetour(
      error,
      commandWordsFor(service, question),
      connection.base + service.downloadPath(question),
    );
  });
  const { bytes, reading, query, licence, citation, unresolved, notices = [] } = answer;
  if (service.name !== 'string' && question.confidence !== USUAL_CONFIDENCE)
    notices.push(`The confidence is STRING's alone, and was not applied to ${service.title}.`);
  const release =
    service.release && connection.base === service.address ? ` ${service.release}` : '';
  const source = `${service.title}${release} (${connection.host})`;
  const retrieval = {
    credit: { source, query, date: today(), licence, citation },
    notices: unresolved ? [unresolved, ...notices] : notices,
    reading,
  };
  return {
    file: retrievedFile(`${title ?? answer.title} (${service.title})`, retrieval, bytes),
    unresolved,
  };
}
