/** A total of the plant against one or two of its inputs, each as a share of today's. */
import { orThrow, Problem, refuse } from '../../../../core/problem';
import { totalGrid } from '../../../../core/reports/plant/total-grid';
import type { Total } from '../../../../core/reports/plant/totals';
import type { Work } from '../../../../core/work';
import { shareFormat, show } from '../../../base/format';
import { type Axis, numbersOf, type Scale, type Steps } from '../../../what-if/axis';
import type { Grid } from '../../../what-if/grid';
import { factorNames, type Lever, type Scope } from '../levers';
import { type Plant, safetyCaveat } from '../plant';
import { forTarget } from '../scenarios/change-rows';

const OF_TODAY = '% of today';
export const FACTOR_FORMAT = '0.0%';

export interface FactorForm extends Steps {
  readonly lever: Lever;
  readonly scope: Scope;
}

interface FactorAxis extends Axis {
  /** The changes that all take its values. */
  readonly names: readonly string[];
}

export interface PlantGrid extends Grid<FactorAxis> {
  readonly result: Total;
  /** What the result leaves out. */
  readonly leftOut: string | undefined;
}

function axisOf(plant: Plant, form: FactorForm): FactorAxis {
  const label = forTarget(form.lever.label, form.scope?.name);
  const scale: Scale = {
    label,
    title: `${label} (${OF_TODAY})`,
    isChoice: false,
    inPercent: true,
    isWhole: false,
    bounds: [0, Infinity],
    retypedFormat: FACTOR_FORMAT,
    formatFor: shareFormat,
    withUnit: (amount) => `${show(amount, shareFormat([amount]))} of today’s`,
  };
  const names = orThrow(factorNames(plant, form.lever, form.scope));
  return { ...scale, names, values: orThrow(numbersOf(scale, form, 1)), base: 1 };
}

/** It ends with the first problem if no cell has a total. */
export function* plantGrid(
  plant: Plant,
  result: Total,
  rows: FactorForm,
  columns: FactorForm | undefined,
): Work<PlantGrid> {
  const [down, across] = [axisOf(plant, rows), columns && axisOf(plant, columns)];
  if (across?.label === down.label) {
    refuse(`The rows and the columns both change ${down.label}. Choose two different inputs.`);
  }
  const changes = [
    ...down.names.flatMap((name) => [name, down.values.map((value) => [value])]),
    ...(across?.names.flatMap((name) => [name, [across.values]]) ?? []),
  ];
  const cells = yield* totalGrid(plant.cells, result.key, [...changes, ...plant.changes]);
  if (cells.flat().every((cell) => cell instanceof Problem)) {
    // A fault of the table itself is said in the words of its own cell, without any factor.
    orThrow((yield* totalGrid(plant.cells, result.key, plant.changes))[0][0]);
    orThrow(cells[0][0]);
  }
  return { result, down, across, cells, leftOut: yield* safetyCaveat(plant, result) };
}
