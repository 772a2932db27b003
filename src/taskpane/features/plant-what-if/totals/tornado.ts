/** How far each of the plant's inputs moves a total, when it goes down and up by a share for all items. */
import { tornado } from '../../../../core/analysis/tornado';
import type { Input } from '../../../../core/inputs/catalogue/catalogue';
import { type Phrase, say } from '../../../../core/phrase';
import { orThrow, Problem, refuse } from '../../../../core/problem';
import { totalGrid } from '../../../../core/reports/plant/total-grid';
import type { Figure, Total } from '../../../../core/reports/plant/totals';
import { part, type Work } from '../../../../core/work';
import { readTyped } from '../../../base/format';
import type { NamedBar, Tornado } from '../../../what-if/tornado';
import { scalableInputs } from '../levers';
import { type Plant, safetyCaveat } from '../plant';
import { factorWords } from '../scenarios/change-rows';

export interface PlantTornado extends Tornado {
  readonly result: Total;
  /** The low factor and the high one. */
  readonly ends: readonly number[];
  /** Sentences on the bars that were cut short. */
  readonly caveats: readonly Phrase[];
  /** What the result leaves out. */
  readonly leftOut: string | undefined;
}

export function factorName({ label }: Pick<NamedBar, 'label'>): string {
  return `${label} factor`;
}

function caveatsOn({ label, atLow, atHigh }: NamedBar, ends: readonly number[]): Phrase[] {
  return [atLow, atHigh].flatMap((figure, side) =>
    figure instanceof Problem
      ? [
          say`There is no total with ${label} ${factorWords(ends[side])}, so its bar is cut short. ${figure.phrase}`,
        ]
      : [],
  );
}

export function* plantTornado(plant: Plant, result: Total, typedSwing: string): Work<PlantTornado> {
  const swing = orThrow(readTyped(typedSwing, 'The swing', true));
  if (!(swing > 0 && swing < 1)) refuse('Enter a swing above 0 and below 100%.');
  const ends = [1 - swing, 1 + swing].map((factor) => Number(factor.toPrecision(12)));
  const inputs = scalableInputs(plant);
  const totals = (changes: readonly unknown[], step: number): Work<Figure[][]> =>
    part(
      totalGrid(plant.cells, result.key, [...changes, ...plant.changes]),
      step / (inputs.length + 1),
      (step + 1) / (inputs.length + 1),
    );
  const base = orThrow((yield* totals([], 0))[0][0]);
  const found = new Map<Input, Figure[]>();
  for (const [at, input] of inputs.entries()) {
    found.set(input, (yield* totals([factorName(input), [ends]], at + 1))[0]);
  }
  const bars = tornado(
    inputs.map((input) => ({ input, low: ends[0], high: ends[1] })),
    { today: base, with: (input, factor) => found.get(input)![ends.indexOf(factor)] },
  ).map((bar) => ({ ...bar, label: bar.input.label }));
  const caveats = bars.flatMap((bar) => caveatsOn(bar, ends));
  return { result, base, bars, ends, caveats, leftOut: yield* safetyCaveat(plant, result) };
}
