import { INPUTS } from '../../src/core/inputs/catalogue';
import { inputMeant, unitProblem } from '../../src/core/inputs/conversion';
import { inputNamed } from '../../src/core/inputs/text/labels';
import { readAsUnit } from '../../src/core/inputs/text/units';

test.each(INPUTS)('$label is known by each of its names, and its own unit changes nothing', (input) => {
  const names = [input.label, input.key, ...(input.aliases ?? []), ...(input.symbols ?? [])];
  expect(names.filter((name) => inputNamed(name) !== input)).toEqual([]);
  const unit = readAsUnit(input.unit);
  expect([unitProblem(input, unit), inputMeant(input, unit), unit.percent]).toEqual([
    undefined,
    input,
    false,
  ]);
});
