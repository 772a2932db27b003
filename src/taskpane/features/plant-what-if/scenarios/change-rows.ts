/** A scenario's changes, as they stand in its column, and in a planner's words. */
import { INPUT, type Input } from '../../../../core/inputs/catalogue/catalogue';
import { keyOf } from '../../../../core/inputs/cells/tokens';
import { isPercentage } from '../../../../core/inputs/form/own-units';
import { readInputName, soleInput } from '../../../../core/inputs/labels/labels';
import { splitName } from '../../../../core/inputs/ranges/change-name';
import { shareFormat, show, showGrouped } from '../../../base/format';

export interface ChangeRow {
  readonly name: string;
  readonly value: number | string | boolean;
}

export interface Meaning {
  /** Absent if the name is no input's. */
  readonly input?: Input;
  readonly isFactor: boolean;
  readonly target: string | undefined;
}

export function meaningOf({ name }: Pick<ChangeRow, 'name'>): Meaning {
  const { subject, isFactor, target } = splitName(name);
  return { input: soleInput(readInputName(subject)), isFactor, target };
}

export function isSameName(a: string | undefined, b: string | undefined): boolean {
  return a === undefined || b === undefined ? a === b : keyOf(a) === keyOf(b);
}

/** The rows with some more. Each takes the place of one of the same name. */
export function withRows(rows: readonly ChangeRow[], added: readonly ChangeRow[]): ChangeRow[] {
  return added.reduce<ChangeRow[]>(
    (all, row) => {
      const at = all.findIndex(({ name }) => isSameName(name, row.name));
      return at < 0 ? [...all, row] : all.with(at, row);
    },
    [...rows],
  );
}

/** "up 20%" or "halved" */
export function factorWords(factor: number): string {
  if (factor === 0.5) return 'halved';
  if (factor === 2) return 'doubled';
  const share = Number(Math.abs(factor - 1).toPrecision(10));
  return factor === 1 ? 'unchanged' : `${factor > 1 ? 'up' : 'down'} ${show(share, shareFormat([share]))}`;
}

export function forTarget(words: string, target: string | undefined): string {
  return target === undefined ? words : `${words} for ${target}`;
}

/** "Demand up 20% for Press 1". A row that was typed by hand and means nothing is shown as it stands. */
export function rowWords({ name, value }: ChangeRow): string {
  const { subject, isFactor, target } = splitName(name);
  const label = readInputName(subject);
  const input = soleInput(label);
  if (isFactor && typeof value === 'number') return forTarget(`${subject} ${factorWords(value)}`, target);
  if (input === INPUT.line) return `Move ${target ?? 'all items'} to ${String(value)}`;
  if (typeof value !== 'number') return `${name}: ${String(value)}`;
  const isShare =
    input && label && !label.unit.percent && isPercentage({ input, unit: label.unit }) && value <= 1;
  return forTarget(`${subject} ${isShare ? show(value, shareFormat([value])) : showGrouped(value)}`, target);
}
