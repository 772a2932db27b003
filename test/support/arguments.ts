const asMatrix = (value) => (Array.isArray(value) ? value : [[value]]);

/** Shapes a formula's arguments by a function's metadata: omitted ones are null, and repeating ones are one list. */
export function shapeArguments({ parameters }, values) {
  return parameters.map(({ repeating, dimensionality }, at) => {
    if (repeating) return values.slice(at).map(asMatrix);
    if (values[at] === undefined || values[at] === null) return null;
    return dimensionality === 'matrix' ? asMatrix(values[at]) : asMatrix(values[at])[0][0];
  });
}
