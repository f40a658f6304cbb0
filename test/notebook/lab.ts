import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** The folder of programs of a Python environment that has JupyterLab. Gingham is in it, or on PYTHONPATH. */
export const PYTHON_BIN = process.env.GINGHAM_PYTHON_BIN;

function notebookOf(sources) {
  const cell = { cell_type: 'code', metadata: {}, outputs: [], execution_count: null };
  return {
    cells: sources.map((source, at) => ({ ...cell, id: `cell-${at}`, source })),
    metadata: { kernelspec: { name: 'python3', display_name: 'Python 3', language: 'python' } },
    nbformat: 4,
    nbformat_minor: 5,
  };
}

/** JupyterLab on loopback, in a folder of its own, with no Node on its PATH and nothing that calls out. */
export async function startLab() {
  if (!PYTHON_BIN) throw new Error('Run these tests with .ci/python, which makes an environment.');
  const folder = mkdtempSync(join(tmpdir(), 'gingham-lab-'));
  const token = randomUUID();
  const env = { PATH: PYTHON_BIN, HOME: folder, PYTHONPATH: process.env.PYTHONPATH };
  const flags = [
    ...['--no-browser', '--allow-root', '--ip=127.0.0.1', '--port=0', '--expose-app-in-browser'],
    `--IdentityProvider.token=${token}`,
    '--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate',
    '--LabApp.extension_manager=readonly',
    '--LanguageServerManager.autodetect=False',
  ];
  const server = spawn(join(PYTHON_BIN, 'jupyter-lab'), flags, { cwd: folder, env });
  let log = '';
  const address = await new Promise((resolve, reject) => {
    server.stderr.on('data', (chunk) => {
      const found = /http:\/\/127\.0\.0\.1:[1-9]\d+(?=\/lab)/.exec((log += chunk));
      if (found) resolve(found[0]);
    });
    server.on('error', reject).on('exit', () => reject(new Error(`JupyterLab ended:\n${log}`)));
  });

  /** Stores one of JupyterLab's settings, for the pages that are opened after it. */
  function configure(plugin, settings) {
    const [name, part] = plugin.split(':');
    const place = join(folder, '.jupyter/lab/user-settings', name);
    mkdirSync(place, { recursive: true });
    writeFileSync(join(place, `${part}.jupyterlab-settings`), JSON.stringify(settings));
  }
  configure('@jupyterlab/apputils-extension:notification', { fetchNews: 'false' });

  return {
    folder,
    env,
    configure,

    /** Opens a notebook, or one made of these cells, and waits for its kernel. */
    async open(page, name, content) {
      const notebook = Array.isArray(content) ? notebookOf(content) : content;
      writeFileSync(join(folder, name), JSON.stringify(notebook));
      await page.goto(`${address}/lab/workspaces/${randomUUID()}/tree/${name}?token=${token}`);
      const opened = new Notebook(page, join(folder, name));
      await opened.connected();
      return opened;
    },

    async stop() {
      server.kill();
      await once(server, 'exit');
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

class Notebook {
  constructor(
    public page,
    public path,
  ) {}

  async connected() {
    await this.page.waitForFunction(
      () => {
        window.panel = window.jupyterapp?.shell.currentWidget;
        const status = panel?.sessionContext?.session?.kernel?.status;
        return status === 'idle' && !document.getElementById('jupyterlab-splash');
      },
      { timeout: 90_000, polling: 100 },
    );
    await this.page.evaluate(() => jupyterapp.shell.collapseLeft());
  }

  command(name, args = {}) {
    return this.page.evaluate(
      async (name, args) => void (await jupyterapp.commands.execute(name, args)),
      name,
      args,
    );
  }

  /** Queues all cells at once, as a user does, and fails if one raises. */
  async runAll() {
    await this.command('notebook:run-all-cells');
    const failed = (await this.outputs()).flat().find(({ ename }) => ename);
    if (failed) throw new Error(failed.traceback.join('\n'));
  }

  outputs() {
    return this.page.evaluate(() => panel.model.toJSON().cells.map(({ outputs = [] }) => outputs));
  }

  /** Runs some lines, and gives the value of the last. An exception comes back as its text. */
  python(...lines) {
    const code = [...lines.slice(0, -1), `print(__import__("json").dumps(${lines.at(-1)}))`];
    return this.page.evaluate(async (code) => {
      const run = panel.sessionContext.session.kernel.requestExecute({
        code,
        stop_on_error: false,
      });
      let printed = '';
      run.onIOPub = ({ content }) => void (content.name === 'stdout' && (printed += content.text));
      const { ename, evalue } = (await run.done).content;
      return ename ? `${ename}: ${evalue}` : JSON.parse(printed);
    }, code.join('\n'));
  }

  /** Scrolls to the widget of a cell, waits until it is at rest, and returns its shadow root. */
  async widget(cell) {
    await this.page.evaluate((cell) => panel.content.scrollToItem(cell, 'center'), cell);
    const root = await this.page.waitForFunction(
      async (cell) => {
        const host = panel.content.widgets[cell].node.querySelector('.gingham-widget > div');
        host?.scrollIntoView({ block: 'center' });
        for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
        const isAtRest = host?.shadowRoot?.querySelector('[data-status=ready],[data-status=error]');
        return isAtRest && host.shadowRoot;
      },
      { timeout: 90_000, polling: 100 },
      cell,
    );
    return root.asElement();
  }

  async saved() {
    await this.command('docmanager:save');
    return JSON.parse(readFileSync(this.path, 'utf8'));
  }
}
