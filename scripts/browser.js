// Finds and starts a headless Chrome, or Firefox, for the tests and the benchmark.
import { existsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import puppeteer from 'puppeteer-core';

const COMMANDS = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
];
const PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge',
  ...['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].flatMap((folder) =>
    ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'].map((path) =>
      join(process.env[folder] ?? '', path),
    ),
  ),
];

/** The Chromium that npm brought, with the libraries and fonts that a bare Linux lacks. */
export async function bundledBrowser() {
  if (process.platform !== 'linux')
    throw new Error('No Chrome was found. Install it, or set CHROME_PATH.');
  const { default: chromium } = await import('@sparticuz/chromium');
  const executablePath = await chromium.executablePath();
  // The package unpacks its libraries only on AWS, and does not export the way to do it.
  const entry = import.meta.resolve('@sparticuz/chromium');
  const { inflate } = await import(new URL('lambdafs.js', entry).href);
  await inflate(fileURLToPath(new URL('../../bin/al2023.tar.br', entry)));
  const env = {
    ...process.env,
    LD_LIBRARY_PATH: join(tmpdir(), 'al2023', 'lib'),
    FONTCONFIG_PATH: join(tmpdir(), 'fonts'),
  };
  return { executablePath, env, headless: 'shell' };
}

function onPath(commands) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return commands.flatMap((command) => folders.map((folder) => join(folder, command)));
}

async function findBrowser() {
  const { CHROME_PATH } = process.env;
  if (CHROME_PATH) return { executablePath: CHROME_PATH };
  const executablePath = [...onPath(COMMANDS), ...PLACES].find(existsSync);
  return executablePath ? { executablePath } : bundledBrowser();
}

/** Draws with SwiftShader unless `gpu` is set, which leaves the choice to the browser. */
export async function launchBrowser({ gpu = false, args = [] } = {}) {
  return puppeteer.launch({
    ...(await findBrowser()),
    defaultViewport: { width: 1280, height: 800 },
    protocolTimeout: 600_000,
    args: [
      ...(gpu ? ['--enable-gpu', '--ignore-gpu-blocklist'] : ['--use-angle=swiftshader']),
      '--enable-unsafe-swiftshader',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-quic',
      // Each new window would start processes for an address bar and a next tab that nobody uses.
      '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,SpareRendererForSitePerProcess',
      // Pages that no command serves have the services' public addresses, and must not reach them.
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
      '--no-proxy-server',
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
      ...args,
    ],
  });
}

/** Beyond Puppeteer's own, which turn off updates, telemetry and safe browsing. */
const FIREFOX_PREFERENCES = {
  // No name resolves, so only an address such as 127.0.0.1 can be reached.
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.proxy.type': 0,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  'browser.region.network.url': '',
  'browser.topsites.contile.enabled': false,
  'dom.push.connection.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'extensions.systemAddon.update.enabled': false,
  // It would start spare processes for tabs that nobody opens.
  'dom.ipc.processPrelaunch.enabled': false,
  'webgl.force-enabled': true,
  // Puppeteer cannot emulate these two in Firefox. The second means light.
  'ui.prefersReducedMotion': 1,
  'layout.css.prefers-color-scheme.content-override': 1,
};

/** In a window, since Firefox on Linux has WebGL only with a display. Under Xvfb it draws with Mesa. */
export function launchFirefox() {
  const executablePath =
    process.env.FIREFOX_PATH ?? onPath(['firefox-esr', 'firefox']).find(existsSync);
  if (!executablePath) throw new Error('No Firefox was found. Install it, or set FIREFOX_PATH.');
  return puppeteer.launch({
    browser: 'firefox',
    executablePath,
    headless: false,
    timeout: 110_000,
    protocolTimeout: 600_000,
    // With this Firefox ends rather than connect to another machine, and heeds the address of its settings.
    env: { ...process.env, MOZ_DISABLE_NONLOCAL_CONNECTIONS: '1' },
    extraPrefsFirefox: FIREFOX_PREFERENCES,
  });
}
