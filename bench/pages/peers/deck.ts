import { ScatterplotLayer } from '@deck.gl/layers';
import { enter } from './course';
import { showInDeck } from './deck-view';
import { forEachCell, RGBS } from './placing';

enter('matrix', (host, drawing) => {
  let length = 0;
  forEachCell(drawing, () => length++);
  const positions = new Float32Array(2 * length);
  const colours = new Uint8Array(4 * length).fill(255);
  let at = 0;
  forEachCell(drawing, (row, column, type) => {
    positions[2 * at] = column + 0.5;
    positions[2 * at + 1] = row + 0.5;
    colours.set(RGBS[type], 4 * at++);
  });
  // Its documentation on binary data: attributes that are supplied directly skip all accessors.
  const attributes = {
    getPosition: { value: positions, size: 2 },
    getFillColor: { value: colours, size: 4 },
  };
  const layer = new ScatterplotLayer({
    data: { length, attributes },
    getRadius: 0.5,
    radiusMinPixels: 0.5,
    antialiasing: false,
    pickable: false,
  });
  return showInDeck(host, layer, drawing.nodes);
});
