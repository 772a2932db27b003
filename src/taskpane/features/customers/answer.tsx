import type { ReactElement } from 'react';
import type { Cases } from '../../../core/inputs/call/cases';
import { INPUT } from '../../../core/inputs/catalogue/catalogue';
import { invalid, Problem } from '../../../core/problem';
import { todayOf } from '../../../core/reports/deliveries/results';
import { RowProblem } from '../../../core/reports/line/naming';
import { readTyped, showEditable } from '../../base/format';
import { BreaksLeftOut } from '../../table/breaks-left-out';
import { GoToCell } from '../../table/go-to-cell';
import type { TableProps } from '../../table/item-table';
import { needOf } from '../../table/row-problems';
import { withSheetRows } from '../../table/sheet-rows';
import { Comparison, type DealProps, RhythmPicker } from '../../terms/comparison';
import { gainsAt } from '../../terms/deal';
import { gainsSentence, perUnit, referenceSentence } from '../../terms/sentences';
import { ActionButton, Errors, Heading, Message, Note } from '../../ui/basics';
import { TextBox } from '../../ui/controls';
import { Fold } from '../../ui/fold';
import { usePane, useRemembered } from '../../ui/use-pane';
import { writeTerms } from './actions';
import { cautionsOn, notesOn, warningsOn } from './cautions';
import { KeepRhythm } from './keep-rhythm';
import type { CustomerInView } from './use-customers';
import { columnFor } from './values';

const ASK_FOR_HOLDING =
  'Terms depend on what it costs the buyer to keep stock. Enter that below, as an amount or as a share of the price, such as 25%.';

const NO_PRICE = invalid('Selling price is blank.', INPUT.sellingPrice.key);

interface ProblemProps extends TableProps {
  readonly cases: Cases;
  readonly problem: Problem;
}

export function CustomerProblem({ table, cases, problem }: ProblemProps): ReactElement {
  const need = needOf(cases, problem);
  if (need?.input === INPUT.buyerHoldingCost) return <Message intent="warning">{ASK_FOR_HOLDING}</Message>;
  const button = problem instanceof RowProblem && (
    <GoToCell table={{ ...table, cases }} index={problem.row.index} problem={problem} />
  );
  return (
    <Message intent="error" actions={button}>
      {withSheetRows(table, problem.phrase)}
    </Message>
  );
}

interface ProposalProps extends TableProps, Pick<DealProps, 'deal'> {
  readonly cases: Cases;
}

/** The price to propose, and the sheets. What is typed holds for one customer at one rhythm. */
function Proposal({ table, cases, deal }: ProposalProps): ReactElement {
  const { run } = usePane().tasks;
  const { planned, terms, reference, range } = deal;
  const [typed, setTyped] = useRemembered<string | undefined>(
    `surcharge of ${table.name} ${planned.name} from ${reference.deliveries} to ${terms.deliveries}`,
    undefined,
  );
  const text = typed ?? showEditable(range?.middle ?? 0);
  const surcharge = readTyped(text, 'The proposed surcharge', false);
  const request = { tableName: table.name, customer: planned.name, deliveries: terms.deliveries };
  return (
    <>
      <TextBox label="Proposed surcharge" suffix={perUnit(planned)} value={text} onChange={setTyped} />
      {surcharge instanceof Problem ? (
        <Errors problems={[surcharge]} />
      ) : (
        <>
          <Message intent={Math.min(...gainsAt(deal, surcharge)) < 0 ? 'warning' : 'info'}>
            {surcharge < 0 && 'Below 0, it is a discount. '}
            {gainsSentence(deal, surcharge)}
          </Message>
          {cautionsOn(deal, surcharge).map(({ text: caution, unpriced }) => (
            <Message
              key={caution}
              intent="warning"
              actions={
                unpriced !== undefined &&
                columnFor(cases, INPUT.sellingPrice) && (
                  <GoToCell table={{ ...table, cases }} index={unpriced} problem={NO_PRICE} />
                )
              }
            >
              {withSheetRows(table, caution)}
            </Message>
          ))}
          <ActionButton
            appearance="primary"
            onPress={() => run('Writing', (task) => writeTerms(task, { ...request, surcharge }))}
          >
            Write both sheets
          </ActionButton>
          <Note>One is for you. Copy the other out for the customer, and never send this workbook.</Note>
        </>
      )}
    </>
  );
}

interface AnswerProps extends TableProps, DealProps {
  readonly inView: CustomerInView;
}

export function Answer({ table, inView, deal, onPick }: AnswerProps): ReactElement {
  const today = todayOf(deal.planned);
  const warnings = warningsOn(table, deal.planned);
  const notes = notesOn(table, inView.customers, deal.planned).filter((note) => !warnings.includes(note));
  return (
    <>
      {today instanceof Problem && <CustomerProblem table={table} cases={inView.cases} problem={today} />}
      {warnings.map((warning) => (
        <Message key={warning} intent="warning">
          {warning}
        </Message>
      ))}
      <BreaksLeftOut table={table} by="Terms" />
      <RhythmPicker deal={deal} onPick={onPick} />
      {!deal.hasToday && <Message intent="info">{referenceSentence(deal)}</Message>}
      {deal.hasToday && !deal.isUnchanged && <Note>{referenceSentence(deal)}</Note>}
      <Comparison deal={deal} onPick={onPick} />
      {notes.length > 0 && (
        <Fold title={`Notes (${notes.length})`}>
          {notes.map((note) => (
            <Note key={note}>{note}</Note>
          ))}
        </Fold>
      )}
      <Heading>Your proposal</Heading>
      <Proposal
        key={`${deal.reference.deliveries} ${deal.terms.deliveries}`}
        table={table}
        cases={inView.cases}
        deal={deal}
      />
      <KeepRhythm table={table} inView={inView} deal={deal} />
    </>
  );
}
