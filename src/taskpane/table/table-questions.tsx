import type { ReactElement } from 'react';
import { INPUT } from '../../core/inputs/catalogue/catalogue';
import { someCell } from '../../core/inputs/cells/series';
import { nameForChange } from '../../core/inputs/questions/suggestions';
import type { Field } from '../../core/inputs/ranges/field';
import { quote } from '../../core/words';
import { address } from '../base/area';
import { shareFormat, show, showEditable } from '../base/format';
import { match, share } from '../matches/matches';
import { InQuestion, SeriesPicker } from '../matches/matches-view';
import { openPointsOf } from '../matches/open-points';
import { useDecide } from '../matches/use-decide';
import { deletedSentence, GO_ON_WITHOUT } from '../side-tables/attachments';
import { OwnerErrors } from '../side-tables/errors';
import type { PlantTableKey } from '../side-tables/list';
import { ActionButton } from '../ui/basics';
import { QuestionCard } from '../ui/question-card';
import { usePane } from '../ui/use-pane';
import { dropPercentages, freshTable, keepPercentages, prepareForFormulas, tableOwner } from './actions';
import { AmbiguousColumns, ChangedColumns } from './columns/column-questions';
import { newColumns } from './columns/stored';
import { DemandWithoutUnit, ScaleConflicts } from './columns/unit-questions';
import { ExtentQuestions } from './extent/questions';
import { deletedTables, type TableProps, unscaledShares } from './item-table';
import type { PercentDoubt } from './percent-formats';
import { attachPlantSelection, detachPlantTable } from './plant-tables/actions.excel';
import type { Need } from './row-problems';
import { changesForNobody, LostTargets } from './extent/lost-targets';
import { SharedBox } from './shared-box';
import { inputToAskFor } from './shared-inputs';
import { CopyFromInputs } from './shared-inputs-view';

function PercentQuestion({
  table,
  doubt: { field, cells },
}: TableProps & { readonly doubt: PercentDoubt }): ReactElement {
  const { run } = usePane().tasks;
  const [first] = cells;
  const [shown, stored] = [show(first.share, shareFormat([first.share])), showEditable(first.share)];
  const [taken, meant] = field.inPercentPoints
    ? [`${stored}%`, shown]
    : [`${stored} in money`, `${shown} of Unit cost`];
  const where =
    cells.length > 1 ? `${address(first)} and ${show(cells.length - 1, '0')} more` : address(first);
  const mend = (action: typeof keepPercentages): void =>
    run('Mending', (task) => action(task, table.name, field.label));
  return (
    <QuestionCard
      text={`${quote(field.label)} shows ${shown} (${where}). A formula cannot see that, and reads ${taken}. Which is meant?`}
    >
      <ActionButton onPress={() => mend(keepPercentages)}>{meant}</ActionButton>
      <ActionButton onPress={() => mend(dropPercentages)}>{taken}</ActionButton>
    </QuestionCard>
  );
}

/** For a column of shares that are mostly above 1, or that could be in either scale. */
function ScaleQuestion({ table, field }: TableProps & { readonly field: Field }): ReactElement {
  const decide = useDecide(tableOwner(table.name));
  const { label, input } = field;
  const isTooLarge = someCell(field, (cell) => Number(cell) > Math.ceil(input.max));
  const fix = (scale: string): void => void decide(match(label, `${input.label} (${scale})`));
  const text = isTooLarge
    ? `${quote(label)} has values that are too large for ${input.label}, which is a share.`
    : `${quote(label)} could be in percent, where 0.5 is 0.5%, or in fractions, where it is 50%.`;
  return (
    <QuestionCard text={text}>
      <ActionButton appearance="primary" onPress={() => fix('% points')}>
        They are in percent
      </ActionButton>
      <ActionButton onPress={() => fix('fraction')}>They are fractions</ActionButton>
    </QuestionCard>
  );
}

function NeedQuestion({ table: { name, cases }, need }: TableProps & { readonly need: Need }): ReactElement {
  const decide = useDecide(tableOwner(name));
  const input = inputToAskFor(cases, need.input);
  const toStock = share({ name: INPUT.policy.label, value: 'to stock' });
  return (
    <QuestionCard text={need.reason}>
      <SeriesPicker
        cases={cases}
        input={input}
        onPick={(series) => void decide(match(series.label, nameForChange(series, input)))}
      />
      <SharedBox owner={tableOwner(name)} input={input} label={`${input.label} for every item`} />
      {input.need === 'with a buyer' && (
        <ActionButton onPress={() => void decide(toStock)}>There is no buyer: make to stock</ActionButton>
      )}
    </QuestionCard>
  );
}

function DeletedTable({ table, side }: TableProps & { readonly side: PlantTableKey }): ReactElement {
  const { run } = usePane().tasks;
  const owner = tableOwner(table.name);
  return (
    <QuestionCard text={`${deletedSentence(side)} Select the new one.`}>
      <ActionButton
        appearance="primary"
        onPress={() => run('Reading', (task) => attachPlantSelection(task, owner, side, table))}
      >
        Use selected
      </ActionButton>
      <ActionButton onPress={() => run('Mending', (task) => detachPlantTable(task, owner, side))}>
        {GO_ON_WITHOUT}
      </ActionButton>
    </QuestionCard>
  );
}

/** Asks for a mend if formulas would not see what the pane does: the table outgrew its name, or lost its matches. */
function FormulaGap({ table }: TableProps): ReactElement | null {
  const { run } = usePane().tasks;
  const { name, site, isOutgrown, countsTotals, hasLostMatches } = table;
  const mend = (): void =>
    run('Mending', async (task) => prepareForFormulas(task, await freshTable(task, name)));
  if (!isOutgrown && !hasLostMatches) return null;
  const [text, button] = hasLostMatches
    ? [
        'The sheet with this table’s matches was deleted. Undo that, or set the table up again.',
        'Start a new one',
      ]
    : countsTotals
      ? [
          `This view leaves out the table’s total row, but formulas that use ${name} may plan it as an item.`,
          'Leave it out',
        ]
      : [
          `The table now fills ${address(site)}. This view has its new cells, but formulas that use ${name} do not.`,
          'Take them in',
        ];
  return (
    <QuestionCard text={text}>
      <ActionButton onPress={mend}>{button}</ActionButton>
    </QuestionCard>
  );
}

/** What the workbook has lost or outgrown. Setup asks about it too, since no choice of columns can settle it. */
export function WorkbookQuestions({ table }: TableProps): ReactElement {
  return (
    <>
      <ExtentQuestions table={table} />
      <FormulaGap table={table} />
      {deletedTables(table).map((side) => (
        <DeletedTable key={side} table={table} side={side} />
      ))}
    </>
  );
}

/** All that the user has to settle, each with its answers. `needs` are those that only planning has shown. */
export function TableQuestions({
  table,
  needs,
}: TableProps & { readonly needs: readonly Need[] }): ReactElement {
  const { cases } = table;
  const { questions, missing, others } = openPointsOf(cases);
  const lostTargets = changesForNobody(cases, table.matches);
  const errors = others.filter(({ code }) => code !== 'lost target' || lostTargets.length === 0);
  // A new column has a card of its own, and may be just what is missing.
  const added = newColumns(table);
  const inQuestion = questions.filter(({ series }) => !added.some(({ label }) => label === series.label));
  const wanted =
    added.length > 0
      ? []
      : [
          ...missing.map((input) => ({
            input,
            reason: `No column is read as ${inputToAskFor(cases, input).label}.`,
          })),
          ...needs,
        ];
  return (
    <>
      <WorkbookQuestions table={table} />
      {table.doubts.map((doubt, at) => (
        <PercentQuestion key={at} table={table} doubt={doubt} />
      ))}
      {unscaledShares(cases)
        .filter(({ label }) => !added.some((series) => series.label === label))
        .map((field) => (
          <ScaleQuestion key={field.position} table={table} field={field} />
        ))}
      <ScaleConflicts table={table} />
      <ChangedColumns table={table} />
      {added.length === 0 && <DemandWithoutUnit table={table} />}
      {inQuestion.map((question, at) => (
        <InQuestion
          key={`${at} ${question.series.label}`}
          owner={tableOwner(table.name)}
          cases={cases}
          question={question}
        />
      ))}
      <AmbiguousColumns table={table} />
      <LostTargets table={table} changes={lostTargets} />
      {added.length === 0 && <OwnerErrors owner={table} problems={errors} />}
      {wanted.map((need) => (
        <NeedQuestion key={need.input.key} table={table} need={need} />
      ))}
      {wanted.length > 0 && <CopyFromInputs table={table} />}
    </>
  );
}
