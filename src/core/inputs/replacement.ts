import type { Distribution } from '../model/defects';
import { type Input, type InputKey, INPUTS } from './catalogue';

const RANGE: readonly InputKey[] = ['defectMin', 'defectMostLikely', 'defectMax'];

/** The inputs that say the same thing in another way. */
export const RIVALS: Readonly<Partial<Record<InputKey, readonly InputKey[]>>> = {
  defectRate: RANGE,
  ...Object.fromEntries(RANGE.map((key) => [key, ['defectRate']])),
  ...Object.fromEntries(
    INPUTS.flatMap(({ key, asRate }) =>
      asRate
        ? [
            [key, [asRate]],
            [asRate, [key]],
          ]
        : [],
    ),
  ),
};

export function setSameThing(a: Input, b: Input): boolean {
  return a === b || Boolean(RIVALS[a.key]?.includes(b.key));
}

/** The distributions under which each input has an effect. */
export const USED_BY: Readonly<Partial<Record<InputKey, readonly Distribution[]>>> = {
  defectHistory: ['history'],
  defectRate: ['fixed'],
  defectMostLikely: ['triangular', 'pert'],
  defectMin: ['uniform', 'triangular', 'pert'],
  defectMax: ['uniform', 'triangular', 'pert'],
};

export function isUsedBy(distribution: Distribution, { key }: Input): boolean {
  return USED_BY[key]?.includes(distribution) ?? true;
}

/** What a set of changes pushes aside in the inputs, so that each of them takes effect. */
export interface Replacement {
  readonly dropped: ReadonlySet<InputKey>;
  /** A distribution that the inputs name holds only if it is one of these. Absent: any. */
  readonly distributions?: readonly Distribution[];
}

export function replacementFor(changed: readonly InputKey[]): Replacement {
  // Changes that give both a rate and a range leave it to the usual rules which one holds.
  const decisive = changed.filter((key) => !RIVALS[key]?.some((rival) => changed.includes(rival)));
  const dropped = new Set([...changed, ...decisive.flatMap((key) => RIVALS[key] ?? [])]);
  if (changed.includes('defectDistribution')) return { dropped };
  const ruling = (Object.keys(USED_BY) as InputKey[]).find((key) => decisive.includes(key));
  return { dropped, distributions: ruling && USED_BY[ruling] };
}
