const channels = (colour) => [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));

/** Univer's own colour scales miss the cells that a formula spills into, so the host paints them. */
export function repaintColourScales({ colourScales }) {
  for (const scale of colourScales) {
    const values = scale.range.Values;
    if (JSON.stringify(values) === scale.painted) continue;
    scale.painted = JSON.stringify(values);
    const numbers = values.flat().filter((value) => typeof value === 'number');
    const [least, most] = [Math.min(...numbers), Math.max(...numbers)];
    const [low, high] = [channels(scale.minimum.color), channels(scale.maximum.color)];
    const mix = (share) => `rgb(${low.map((from, at) => Math.round(from + (high[at] - from) * share))})`;
    const styleOf = (value) => ({
      s: { bg: typeof value === 'number' ? { rgb: mix((value - least) / (most - least || 1)) } : null },
    });
    scale.range.cells.setValues(values.map((line) => line.map(styleOf)));
  }
}
