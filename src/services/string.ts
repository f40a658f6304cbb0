import { counted } from '../core/wording';
import { objectOf } from '../formats/syntax/json';
import { CALLER, type Connection } from './connection';
import { ServiceError } from './errors';
import { listedNames, refuseLongList, scopeOf } from './genes';
import { headingsOf, jsonIn, lineOf, unexpectedReply, valuesInColumns } from './replies';
import type { Answer, Question, Service } from './service';
import { speciesName } from './species';

/** About as many as STRING's own site draws. */
const MOST_PROTEINS = 2000;
const PARTNERS = 20;

interface Protein {
  asked: string;
  id: string;
  name: string;
}

function formFor(identifiers: string[], { species }: Question, more = {}): URLSearchParams {
  return new URLSearchParams({
    identifiers: identifiers.join('\r'),
    species: String(species.taxon),
    caller_identity: CALLER,
    ...more,
  });
}

/** STRING pads a single protein with partners in any case. */
const addsPartners = (proteins: unknown[], { partners }: Question): boolean =>
  partners || proteins.length === 1;

function networkForm(identifiers: string[], question: Question): URLSearchParams {
  return formFor(identifiers, question, {
    required_score: Math.round(question.confidence * 1000),
    add_nodes: addsPartners(identifiers, question) ? PARTNERS : 0,
  });
}

async function resolved(question: Question, connection: Connection): Promise<Protein[]> {
  const { names, species } = question;
  const noMatch = (): ServiceError =>
    new ServiceError(
      'no match',
      `STRING does not know ${listedNames(names, 5)} in ${speciesName(species)}. Check the spelling and the species.`,
    );
  const reply = await connection.call('/api/json/get_string_ids', {
    stage: 'Looking the names up in STRING',
    body: formFor(names, question),
    statuses: {
      400: (complaint) =>
        new ServiceError(
          'refused',
          `STRING refused the request. ${complaint}Check that it has the species with taxon number ${species.taxon}.`,
        ),
      404: noMatch,
    },
  });
  const rows = jsonIn(await reply.text());
  if (!Array.isArray(rows) || !rows.every((row) => lineOf(objectOf(row).stringId)))
    throw await unexpectedReply('STRING', reply);
  const proteins = names.flatMap((asked, index) => {
    const best = rows.find(({ queryIndex }) => Number(queryIndex) === index);
    return best ? { asked, id: lineOf(best.stringId), name: lineOf(best.preferredName, 60) } : [];
  });
  if (proteins.length === 0) throw noMatch();
  return proteins;
}

function noticesOn(proteins: Protein[], linked: Set<string>): string[] {
  const renamed = proteins.filter(({ asked, name }) => asked.toUpperCase() !== name.toUpperCase());
  const alone = proteins.filter(({ name }) => !linked.has(name.toUpperCase()));
  const readings = listedNames(renamed.map(({ asked, name }) => `${asked} as ${name}`));
  return [
    renamed.length > 0 && `STRING read ${readings}.`,
    alone.length > 0 &&
      `Left out ${counted(alone.length, 'protein')} with no relation at this confidence: ${listedNames(alone.map(({ name }) => name))}.`,
  ].filter((notice) => notice !== false);
}

async function answer(question: Question, connection: Connection): Promise<Answer> {
  const { names, species, confidence } = question;
  refuseLongList(
    'STRING',
    names,
    MOST_PROTEINS,
    "download the species' whole network from string-db.org and cut it with --only",
  );
  const proteins = await resolved(question, connection);
  const ids = [...new Set(proteins.map(({ id }) => id))];
  const found = [...new Set(proteins.map(({ name }) => name))];
  const unknown = names.filter((name) => !proteins.some(({ asked }) => asked === name));
  const unresolved =
    unknown.length > 0
      ? `STRING does not know ${listedNames(unknown)} in ${speciesName(species)}.`
      : undefined;
  const withPartners = addsPartners(ids, question);

  const bytes = await connection.call('/api/tsv/network', {
    stage: 'Getting the network from STRING',
    body: networkForm(ids, question),
  });
  const { headings, hasRows } = await headingsOf(bytes);
  const ends = ['preferredName_A', 'preferredName_B'];
  if (headings.length > 0 && !ends.every((end) => headings.includes(end)))
    throw await unexpectedReply('STRING', bytes);
  if (!hasRows) {
    throw new ServiceError(
      'no match',
      `${unresolved ? `${unresolved} ` : ''}STRING has no relation ${withPartners ? 'for' : 'among'} ${listedNames(found, 5)} ` +
        `at a confidence of ${confidence}. Lower the confidence${withPartners ? '' : ', or add their partners'}.`,
    );
  }
  return {
    bytes,
    reading: {
      format: 'table',
      source: ends[0],
      target: ends[1],
      weight: 'score',
      directed: false,
    },
    title: listedNames(found, 3),
    query: `${scopeOf(found, withPartners)}; ${speciesName(species)}; confidence at least ${confidence}`,
    licence: 'CC BY 4.0',
    citation: 'Szklarczyk et al. 2025, doi:10.1093/nar/gkae1113',
    unresolved,
    notices: noticesOn(
      proteins,
      await valuesInColumns(
        bytes,
        ends.map((end) => headings.indexOf(end)),
      ),
    ),
  };
}

export const STRING_SERVICE: Service = {
  name: 'string',
  title: 'STRING',
  address: 'https://version-12-0.string-db.org',
  release: '12.0',
  pauseMilliseconds: 1000,
  answer,
  downloadPath: (question) => `/api/tsv/network?${networkForm(question.names, question)}`,
};
