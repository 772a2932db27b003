/** Finds a result by the name that a formula gives it, in any case and spacing. */
import { showCell, unwrap } from '../../inputs/cells/cell';
import { remember } from '../../inputs/cells/remember';
import { wordsOf } from '../../inputs/cells/tokens';
import { spelling } from '../../inputs/labels/names';
import { misspeltFrom } from '../../inputs/labels/typos';
import { refuse } from '../../problem';

interface Named {
  readonly label: string;
  readonly aliases?: readonly string[];
}

const spell = remember((text: string): string => spelling(wordsOf(text)), '');

/** The finder ends the call at an unknown name. It says what that name `isNot`, and gives `advice` unless it is a typo. */
export function resultFinder<T extends Named>(
  results: readonly T[],
  isNot: string,
  advice: string,
): (cell: unknown) => T {
  const bySpelling = new Map(
    results.flatMap((result) =>
      [result.label, ...(result.aliases ?? [])].map((name) => [spell(name), result] as const),
    ),
  );
  return (cell) => {
    const name = unwrap(cell);
    const typed = typeof name === 'string' ? spell(name) : '';
    const result = bySpelling.get(typed);
    if (result) return result;
    const meant = bySpelling.get(misspeltFrom(typed, bySpelling.keys()) ?? '');
    const mend = meant ? `Did you mean ${meant.label}?` : advice;
    return refuse(`The result is ${showCell(name)}, which is not ${isNot}. ${mend}`);
  };
}
