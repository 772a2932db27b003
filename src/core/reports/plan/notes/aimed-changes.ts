/** Notes on factors and @, where a change does less than it seems to, or something else. */
import type { AimedChange } from '../../../inputs/call/aimed-changes';
import type { Cases } from '../../../inputs/call/cases';
import { INPUT, type Input } from '../../../inputs/catalogue/catalogue';
import { isBlank } from '../../../inputs/cells/cell';
import { cellAt, someCell, varies } from '../../../inputs/cells/series';
import { scales } from '../../../inputs/item/factors';
import { sideTableIn } from '../../../inputs/side-tables';
import { splitName } from '../../../inputs/ranges/change-name';
import { type Field, isFilled } from '../../../inputs/ranges/field';
import { Problem } from '../../../problem';
import { quote } from '../../../words';

export function aimedNotes(cases: Cases): (string | undefined)[] {
  const factors = cases.aimed.filter(({ isFactor }) => isFactor);
  const others = [...cases.fields, ...cases.otherFields].filter(
    ({ standing, position }) => standing === 'change' && position < 0,
  );
  return [
    ...factors.map((factor) =>
      hasWork(factor, cases) ? (zeroNote(factor) ?? setupNote(factor, cases)) : idleNote(factor),
    ),
    ...[...others, ...cases.aimed.flatMap(({ field, isFactor }) => (isFactor ? [] : field))].map(
      olderNameNote,
    ),
    ...others.map(punctuationNote),
  ];
}

/** Whether one of the cases that a factor reaches has a number for it to scale. */
function hasWork({ field: { input }, reaches }: AimedChange, cases: Cases): boolean {
  if (scalesSideTable(input, cases)) return true;
  const givers = [
    ...cases.fields.map((field) => ({ field, reaches: (): boolean => true })),
    ...cases.aimed.filter(({ isFactor }) => !isFactor),
  ].filter(({ field }) => scales(input, field.input));
  for (let at = 0; at < cases.count && givers.length > 0; at++) {
    const [row, column] = [Math.floor(at / cases.columns), at % cases.columns];
    if (!reaches(row, column) || cases.skipped(row, column)) continue;
    if (givers.some((giver) => giver.reaches(row, column) && !isBlank(cellAt(giver.field, row, column)))) {
      return true;
    }
  }
  return false;
}

function scalesSideTable(input: Input, cases: Cases): boolean {
  const { forecast, demandHistory, defectHistory } = cases.sideTables;
  if (
    ((forecast ?? demandHistory) && input === INPUT.demand) ||
    (defectHistory && scales(input, INPUT.defectHistory))
  ) {
    return true;
  }
  const changeovers = sideTableIn(cases, 'changeovers');
  const rows = changeovers && !(changeovers instanceof Problem) ? changeovers.rows : [];
  return (
    (input === INPUT.setupHours && rows.some(({ hours, days }) => hours ?? days)) ||
    (scales(input, INPUT.setupCost) && rows.some(({ cost }) => cost))
  );
}

function idleNote({ field: { label, input }, only }: AimedChange): string {
  const whose = only ? ` for ${quote(String(only.name))}` : '';
  return `${quote(label)} has nothing to scale, since ${input.label} is absent, blank or 0${whose}.`;
}

function zeroNote({ field, reaches }: AimedChange): string | undefined {
  const isZero = (cell: unknown, row: number, column: number): boolean =>
    cell === 0 && (field.position < 0 || reaches(row, column));
  if (!someCell(field, isZero)) return undefined;
  const fact = `${quote(field.label)} ${varies(field) ? 'has a' : 'is'} 0, which leaves no ${field.input.label}.`;
  return `${fact} Excel may pass a blank cell as 0, so enter 1 for no change.`;
}

/** Someone who halves the changeovers expects smaller lots, which a Setup cost that stays as it is does not give. */
function setupNote({ field: { label, input } }: AimedChange, { fields, aimed }: Cases): string | undefined {
  const isCostFixed =
    input === INPUT.setupHours &&
    fields.some((field) => field.input === INPUT.setupCost && isFilled(field)) &&
    !aimed.some(({ field }) => scales(field.input, INPUT.setupCost));
  return isCostFixed
    ? `${quote(label)} leaves Setup cost as it is. To scale that too, add "Setup cost factor".`
    : undefined;
}

function olderNameNote({ label, input }: Field): string | undefined {
  if (!/factor$/i.test(splitName(label).subject.trim())) return undefined;
  const scaled = input === INPUT.yield ? INPUT.defectRate : input;
  return `${quote(label)} is a name of ${input.label}, and so replaces it. To scale it, use "${scaled.label} factor".`;
}

function punctuationNote({ label }: Field): string | undefined {
  const { target } = splitName(label);
  return target
    ? `${quote(label)} holds for every item, since no item, line, family or customer is called ${quote(target)}.`
    : undefined;
}
