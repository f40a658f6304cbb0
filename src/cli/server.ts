import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import sirv from 'sirv';
import { chunksOf } from '../formats/source';
import { type ServiceSettings, SETTINGS_FILE } from '../services/options';

export interface ServedFile {
  name: string;
  /** Opened for each request, so that a reload shows the file as it is now. */
  open(): Promise<Blob>;
}

export const LOOPBACK = '127.0.0.1';

/** A file's address, relative to the app. It gives away nothing of the file's place on disk. */
export function addressOf(file: ServedFile, index: number): string {
  return `files/${index + 1}/${encodeURIComponent(file.name)}`;
}

function refuse(response: ServerResponse, status: number, reason: string): void {
  response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' }).end(`${reason}\n`);
}

/** Guards against DNS rebinding: another site can point its name at this machine, but cannot fake the Host header. */
function isOwnHost({ headers }: IncomingMessage): boolean {
  // Any port will do, since an SSH tunnel may forward from another.
  return /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i.test(headers.host ?? '');
}

function decoded(path: string): string | null {
  try {
    return decodeURIComponent(path);
  } catch {
    return null;
  }
}

async function sendFile(
  file: ServedFile,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const blob = await file.open().catch(() => null);
  if (!blob) return refuse(response, 404, 'The file is no longer there.');
  response.writeHead(200, {
    'Content-Type': 'application/octet-stream',
    'Content-Length': blob.size,
    'Cache-Control': 'no-store',
  });
  if (request.method === 'HEAD') response.end();
  // The page may cancel a download, which is not an error.
  else await pipeline(Readable.from(chunksOf(blob.stream())), response).catch(() => undefined);
}

/** Serves the app, its settings and the given files, and nothing else. */
export function createAppServer(
  appFolder: string,
  files: ServedFile[],
  settings: ServiceSettings = {},
): Server {
  // sirv lists the folder once, and then answers only for what it listed.
  const serveApp = sirv(appFolder, { etag: true });
  const byPath = new Map(files.map((file, index) => [decoded(`/${addressOf(file, index)}`), file]));
  byPath.set(`/${SETTINGS_FILE}`, {
    name: SETTINGS_FILE,
    open: async () => new Blob([JSON.stringify(settings)]),
  });
  return createServer((request, response) => {
    response.setHeader('X-Content-Type-Options', 'nosniff');
    response.setHeader('Cross-Origin-Resource-Policy', 'same-origin');
    // These two isolate the page, which lets its threads share one copy of a network.
    response.setHeader('Cross-Origin-Opener-Policy', 'same-origin');
    response.setHeader('Cross-Origin-Embedder-Policy', 'require-corp');
    response.setHeader('Cache-Control', 'no-cache');
    if (!isOwnHost(request))
      return refuse(response, 403, `Gingham answers only as ${LOOPBACK} or localhost.`);
    if (request.method !== 'GET' && request.method !== 'HEAD')
      return refuse(response, 405, 'Only GET and HEAD.');
    const file = byPath.get(decoded(request.url!.split('?')[0]));
    if (file) void sendFile(file, request, response);
    else serveApp(request, response, () => refuse(response, 404, 'Not found.'));
  });
}

/** Resolves to the port. */
export function listen(server: Server, port: number): Promise<number> {
  return new Promise((resolve, reject) => {
    server
      .once('error', reject)
      .listen(port, LOOPBACK, () => resolve((server.address() as AddressInfo).port));
  });
}
