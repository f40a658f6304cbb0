import { ReadError } from '../core/errors';
import { quoted } from '../core/wording';
import { type Head, startsWith } from './source';

const SIGNATURES: [string, string][] = [
  ['\x89PNG', 'a PNG picture'],
  ['\xff\xd8\xff', 'a JPEG picture'],
  ['GIF87a', 'a GIF picture'],
  ['GIF89a', 'a GIF picture'],
  ['%PDF-', 'a PDF document'],
  ['{\\rtf', 'a rich text document'],
  ['\xd0\xcf\x11\xe0', 'an old Excel or Word file (save it as .xlsx or CSV)'],
  ['\xfd7zXZ', 'an xz archive (unpack it first)'],
  ['BZh91AY', 'a bzip2 archive (unpack it first)'],
  ['7z\xbc\xaf', 'a 7-Zip archive (unpack it first)'],
  ['\x1f\x8b', 'an archive inside an archive (unpack it first)'],
  ['PK\x03\x04', 'an archive inside an archive (unpack it first)'],
  ['PAR1\x15', 'a Parquet file inside an archive (unpack it first)'],
  ['ARROW1\0', 'an Arrow file inside an archive (unpack it first)'],
  ['FEA1\0', 'a file of Feather 1 (write it again with a newer pandas or R)'],
  ['RDX3\n', "a file of R's objects (write the network with write.csv)"],
  ['X\n\0\0\0', 'an R object (write the network with write.csv)'],
  ['\x89HDF', 'an HDF5 file, such as .loom or .h5ad (export the network as a table)'],
  ['version https://git-lfs', 'a Git LFS pointer to the real file'],
];

const WEB_PAGE =
  /^\s*(<\?xml[^>]*>\s*)?(<!--[^>]*>\s*)*<(!doctype html|html|head|body|title|h1)\b/i;

/** What servers send in place of a file, as plain text. */
const SERVER_MESSAGE =
  /^\s*(HTTP\S* )?([45]\d\d\W+)?((\w+ )?not found|forbidden\s*$|unauthorized|access denied|bad (request|gateway)|internal server error|service (temporarily )?unavailable|gateway time-?out|too many (requests|connections)|moved permanently|request time-?out|connection (refused|reset|timed out)|(API )?rate limit|(error|exception)(:|\s+(error|code|\d{3}\b)))/i;

function kindOf(bytes: Uint8Array, text: string): string | undefined {
  const signed = SIGNATURES.find(([signature]) => startsWith(bytes, signature));
  if (signed) return signed[1];
  if (startsWith(bytes.subarray(257), 'ustar')) return 'a tar archive (unpack it first)';
  const controls = bytes.reduce(
    (sum, byte) => sum + Number(byte < 9 || (byte > 13 && byte < 26)),
    0,
  );
  if (bytes.includes(0) || controls * 50 > bytes.length) return 'binary data';
  return WEB_PAGE.test(text) ? 'a web page, perhaps from a failed download' : undefined;
}

/** Refuses content that would otherwise be split into rows and drawn as nonsense. */
export function refuseUnlessText(head: Head): void {
  const bytes = head.bytes.subarray(0, 4096);
  const text = new TextDecoder().decode(bytes);
  if (head.complete && bytes.length === head.bytes.length && text.trim() === '') {
    throw new ReadError('the file is empty. Download or export it again.');
  }
  if (head.complete && head.bytes.length < 1000 && SERVER_MESSAGE.test(text))
    throw new ReadError(
      `it is a message, perhaps from a failed download: ${quoted(text.trim().replace(/\s+/g, ' '))}.`,
    );
  const kind = kindOf(bytes, text);
  if (kind) throw new ReadError(`it is ${kind}, not a network.`);
}

/** By their first element: formats of pathways that are not read, and how to get one that is. */
const XML_FORMATS = new Map([
  ['sbml', ['SBML', 'Download the model as BioPAX Level 3.']],
  ['sbgn', ['SBGN-ML', 'Download the pathway as BioPAX Level 3.']],
  ['pathway', ['KGML or GPML', 'Open it in Cytoscape, and export it as CX or GraphML.']],
  ['entryset', ['PSI-MI XML', 'Download the interactions as MITAB.']],
]);

/** Refuses markup that no format has recognised. */
export function refuseMarkup(text: string): void {
  if (!/^\s*<(\?xml|!--|!doctype|[\w:]+(\s+[\w:]+=|>\s*<))/i.test(text)) return;
  const root = rootElementOf(text);
  const [title, advice] = XML_FORMATS.get(root?.toLowerCase() ?? '') ?? [];
  const what = `XML${root ? ` that begins with <${root}>` : ''}`;
  throw new ReadError(
    title
      ? `it is ${title} (${what}), which Gingham does not read. ${advice}`
      : `it is ${what}, but not GraphML, GEXF, XGMML or BioPAX. Export the network in one of those.`,
  );
}

/** The name of an XML document's first element, without a prefix. */
export function rootElementOf(text: string): string | undefined {
  if (!/^\s*</.test(text)) return undefined;
  return /<(?:[\w.-]{1,40}:)?([a-z][\w.-]{0,40})[\s/>]/i.exec(
    text.replace(/<!--[^]*?(-->|$)/g, ''),
  )?.[1];
}
