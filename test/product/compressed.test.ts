import { expect, test } from 'vitest';
import { colouredIn } from './support/colours';
import { scattered, sifOf } from './support/networks';
import { useBrowser } from './support/page';

const browser = useBrowser();
const TOY =
  'master + hub\nmaster - leafA\nhub - hub\nhub + leafB leafC\nhub - leafA\nother + hub\nother ? lonely\n';
const open = (options = {}, ...flags) =>
  browser.open([browser.file('toy.sif', TOY), ...flags], { state: { lens: false }, ...options });

/** The middles of the round patches among some pixels. */
function blobsOf(points, reach = 22) {
  const blobs = [];
  for (const point of points) {
    const blob = blobs.find(
      (members) => Math.hypot(members[0].x - point.x, members[0].y + 10 - point.y) < reach,
    );
    if (blob) blob.push(point);
    else blobs.push([point]);
  }
  const mean = (members, axis) =>
    members.reduce((sum, point) => sum + point[axis], 0) / members.length;
  return blobs
    .filter(({ length }) => length > 300)
    .map((members) => ({ x: mean(members, 'x'), y: mean(members, 'y'), hue: members[0].hue }));
}

async function cellsOf(app) {
  return blobsOf(
    colouredIn(await app.pixels(), await app.box(), 100).filter(({ hue }) =>
      ['green', 'red', 'blue'].includes(hue),
    ),
  );
}

/** The dark dots, by the name that hover gives them. */
async function dotsOf(app) {
  const [pixels, { left, top, right, bottom }] = [await app.pixels(), await app.box()];
  const dark = [];
  for (let y = top; y < bottom; y++)
    for (let x = left; x < right; x++) if (Math.max(...pixels(x, y)) < 90) dark.push({ x, y });
  const dots = {};
  for (const blob of blobsOf(dark, 30)) dots[(await app.hover(blob.x, blob.y))[0]] = blob;
  await app.hover(5, 5);
  // The page's timers fire in order, so this one follows those that end the hover.
  await app.page.evaluate(() => new Promise((rested) => setTimeout(rested, 120)));
  await app.settled();
  return dots;
}

test('a signed network opens compressed, and each coloured dot is the regulation that hover names', async () => {
  const app = await open();
  expect((await app.state()).view).toBe('compressed');
  const read = [];
  for (const { x, y, hue } of await cellsOf(app)) read.push(`${(await app.hover(x, y))[0]} ${hue}`);
  expect(read.filter((line) => line.includes('→') && !line.startsWith('hub → hub')).sort()).toEqual(
    [
      'hub → leafA red',
      'hub → leafB, leafC green',
      'master → hub green',
      'master → leafA red',
      'other → hub green',
      'other → lonely blue',
    ],
  );
});

test('a root stands before its row and a leaf under its column', async () => {
  const app = await open();
  const [cells, dots] = [await cellsOf(app), await dotsOf(app)];
  expect(Object.keys(dots).sort()).toEqual([
    'hub',
    'leafA',
    'leafB, leafC',
    'lonely',
    'master',
    'other',
  ]);
  const blue = cells.find(({ hue }) => hue === 'blue');
  expect([dots.other.y, dots.lonely.x]).toEqual([
    expect.closeTo(blue.y, -0.5),
    expect.closeTo(blue.x, -0.5),
  ]);
  expect(dots.other.x < blue.x && dots.lonely.y > blue.y).toBe(true);
});

test('a click highlights, the filter shrinks, two genes give their paths, and the selection carries over', async () => {
  const app = await open();
  const dots = await dotsOf(app);
  const brightCells = async () => {
    await app.hover(5, 5);
    return (await cellsOf(app)).filter(({ hue }) => hue !== 'blue').length;
  };
  await app.page.mouse.click(dots.leafA.x, dots.leafA.y);
  expect(await brightCells()).toBe(2);
  await app.page.select('.panel select', 'reach');
  // Four cells, and the hub's loop, which is thick while it is lit.
  expect(await brightCells()).toBe(5);

  await app.page.keyboard.down('Control');
  await app.page.mouse.click(dots.other.x, dots.other.y);
  await app.page.keyboard.up('Control');
  await app.settled();
  expect((await app.text('.path')).replace(/\s+/g, ' ')).toBe('other → hub ⊣ leafA repression');
  await app.press('::-p-text(Highlight them)');
  await app.press('::-p-text(Filter to the highlight)');
  expect(await app.text('.panel')).toContain('3 genes of 7');

  await app.press('.tabs ::-p-text(Matrix)');
  expect((await app.state()).selection).toEqual(['leafA', 'other']);
});

test('a table of attributes gives functions to hover and search, and heat strips', async () => {
  const table = browser.file(
    'genes.tsv',
    'gene\tfunction\tearly\tlate\nlonely\tiron uptake\t-2\t2\nleafA\tmotility\t0\t0\nstray\tnone\t1\t1\n',
  );
  const app = await open({}, '--nodes', table);
  const { lonely } = await dotsOf(app);
  const pixels = await app.pixels();
  const [early, late] = [20, 29].map((below) => pixels(lonely.x, lonely.y + below));
  expect([early[1] > early[0] + 50, late[2] > late[1] + 50]).toEqual([true, true]);
  expect(await app.hover(lonely.x, lonely.y)).toContain('iron uptake');
  await app.page.type('#search', 'iron\n');
  expect((await app.state()).selection).toEqual(['lonely']);
});

test('names stay at the edges when their genes are off screen', async () => {
  const edges = scattered(4000, 6000).map(([source, type, target]) => [
    source % 150,
    type,
    150 + target,
  ]);
  const app = await browser.open([browser.file('wide.sif', sifOf(0, edges))], {
    state: { lens: false, camera: { x: 0.5, y: 0.3, zoom: 70 } },
  });
  const [rows, columns] = [await app.labels('rows'), await app.labels('columns')];
  expect(Math.min(rows.length, columns.length)).toBeGreaterThan(20);
  const [title] = await app.hover(columns[5].at, rows[5].at);
  expect(title).toMatch(new RegExp(`^${rows[5].text} → ${columns[5].text.split(' ')[0]}\\b`));
});

test('each style changes the picture and keeps its cells', async () => {
  const app = await open();
  const box = await app.box();
  const ink = async () => {
    const pixels = await app.pixels();
    let sum = 0;
    for (let y = box.top; y < box.bottom; y += 2)
      for (let x = box.left; x < box.right; x += 2) sum += pixels(x, y)[0];
    return sum;
  };
  const plain = { guides: 'bands', shortBands: false, rootsAsHubs: false };
  const palette = [await ink()];
  for (const style of [
    { guides: 'grid' },
    { guides: 'dots' },
    { shortBands: true },
    { rootsAsHubs: true },
  ]) {
    await app.update({ ...plain, ...style });
    expect((await cellsOf(app)).filter(({ hue }) => hue === 'green')).toHaveLength(3);
    palette.push(await ink());
  }
  expect(new Set(palette).size).toBe(5);
});

test('an undirected network gets an explanation rather than a picture', async () => {
  const app = await browser.open([
    browser.file('ppi.sif', 'a pp b\nb pp c\n'),
    '--view',
    'compressed',
  ]);
  expect(await app.text('.gingham')).toContain('no direction');
  expect(await cellsOf(app)).toEqual([]);
});

test('the legend and the inspector have a pair with both signs as dual', async () => {
  const file = browser.file('dual.sif', 'a + b c\na - b d\n');
  const app = await browser.open([file], { state: { lens: false, selection: ['a'] } });
  expect(await app.text('.legend')).toMatch(/activation\s+1\s.*repression\s+1\s.*dual\s+1\s/s);
  expect(await app.text('.inspector')).toMatch(/dual\s+1 target\s+b/);
  await app.page.hover('.legend li:last-child');
  await app.press('[aria-label="Show only dual"]');
  expect(await app.text('.panel')).toContain('2 genes in 2 stacks');
  await app.update({ view: 'matrix', hiddenTypes: [] });
  expect(await app.text('.legend')).toMatch(/^activation\s+2\s+only\s+repression\s+2\s+only\s*$/);
});
