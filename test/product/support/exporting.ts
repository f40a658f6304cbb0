/** Chooses from the Export menu. */
export async function chooseExport({ page }, label) {
  await page.locator('.export .button').click();
  await page.locator(`.export .option::-p-text(${label})`).click();
}

/** The file that the page offers to save when `act` is done. */
export async function saved({ page }, act) {
  await page.evaluate(() => {
    window.offered = new Promise((resolve) => {
      HTMLAnchorElement.prototype.click = async function () {
        const reader = new FileReader();
        reader.onload = () => resolve({ name: this.download, url: reader.result });
        reader.readAsDataURL(await (await fetch(this.href)).blob());
      };
    });
  });
  await act();
  const { name, url } = await page.evaluate(() => window.offered);
  return { name, bytes: Buffer.from(url.slice(url.indexOf(',') + 1), 'base64') };
}

export async function pictureOf(app) {
  await app.page.mouse.move(0, 0);
  await app.settled();
  const root = await app.page.$('.gingham');
  await root.evaluate((element) => element.blur());
  return root.screenshot({ encoding: 'base64', captureBeyondViewport: false });
}

/** The SVG of the chart in a panel, saved through its dialog. */
export async function exportedSvg(app, panel: string): Promise<string> {
  const { page } = app;
  await page.locator(`${panel} .export-chart`).click();
  await page.waitForSelector('img.figure-preview');
  await page.select('dialog select:has([value=svg])', 'svg');
  const { bytes } = await saved(app, () => page.locator('.dialog-actions .button').click());
  await page.waitForSelector('dialog', { hidden: true });
  return bytes.toString();
}
