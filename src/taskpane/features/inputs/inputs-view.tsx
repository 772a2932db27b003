import { Fragment, type ReactElement, type ReactNode } from 'react';
import { accountsOf } from '../../../core/inputs/call/accounts';
import { INPUT } from '../../../core/inputs/catalogue/catalogue';
import { answersIn } from '../../../core/inputs/form/answers';
import { askedOf, isNeeded } from '../../../core/inputs/form/asked';
import { boxFor, boxLabel, isAnswered, rowFor } from '../../../core/inputs/form/boxes';
import { isOneItem } from '../../../core/inputs/form/reading';
import { nameForChange } from '../../../core/inputs/questions/suggestions';
import { RESULT } from '../../../core/reports/plan/results';
import { list, quote } from '../../../core/words';
import { address } from '../../base/area';
import { resultFormula } from '../../base/sheet/formulas';
import { type Form, type Inputs, standingChanges } from '../../block/inputs';
import { blockOwner } from '../../block/link.excel';
import { laterRows } from '../../block/open-inputs';
import { isOwnSheet } from '../../block/own-sheet';
import { useInputs, useInputsTasks } from '../../block/use-inputs';
import { useSlips } from '../../block/use-slips';
import { match } from '../../matches/matches';
import { MatchEditor, SeriesPicker } from '../../matches/matches-view';
import { useDecide } from '../../matches/use-decide';
import { OwnerErrors } from '../../side-tables/errors';
import { ActionButton, Errors, Message, Note, Row } from '../../ui/basics';
import { HeldFold } from '../../ui/fold';
import { useRemembered } from '../../ui/use-pane';
import { dropProductionRate, takeLaterRow } from './actions';
import { extrasOf, mainBoxesOf } from './extras';
import { InputBox } from './input-box';
import { problemBeside, problemsApart } from './messages';
import { PriceBreaks } from './price-breaks-view';
import { Questions } from './questions';
import { StartView } from './start-view';

interface GroupProps {
  readonly title: string;
  /** Whether it is open until the user opens or closes it. With `mustShow` it is open in any case. */
  readonly startsOpen?: boolean;
  readonly mustShow?: boolean;
  readonly children: ReactNode;
}

/** A part of the form that is one click away. */
function Group({ title, startsOpen = false, mustShow = false, children }: GroupProps): ReactElement {
  const name = useInputs().inputs?.link.name;
  const [chosen, choose] = useRemembered<boolean | undefined>(`${name} group ${title}`, undefined);
  return (
    <HeldFold title={title} isSection isOpen={mustShow || (chosen ?? startsOpen)} setOpen={choose}>
      {children}
    </HeldFold>
  );
}

const TITLE = 'How the rows are read';

function unusedLabels({ cases }: Inputs): string[] {
  return (cases ? accountsOf(cases) : []).flatMap(({ status, series }) =>
    status === 'unused' ? series.label : [],
  );
}

/** Names the rows of numbers that nothing reads, and offers them for each needed input that has no row. */
function UnreadRows({ inputs }: { readonly inputs: Inputs }): ReactElement | null {
  const { link, cases, needed } = inputs;
  const decide = useDecide(blockOwner(link.name));
  const later = laterRows(inputs).map(({ series }) => series.label);
  const unused = unusedLabels(inputs).filter((label) => !later.includes(label));
  if (!cases || unused.length === 0) return null;
  return (
    <>
      <Message intent="info">
        Not used: {list(unused.map(quote))}. To match {unused.length > 1 ? 'them' : 'it'}, open “{TITLE}”
        below.
      </Message>
      {needed
        .filter((input) => !rowFor(inputs, input))
        .map((input) => (
          <SeriesPicker
            key={input.key}
            cases={cases}
            input={input}
            onPick={(series) => void decide(match(series.label, nameForChange(series, input)))}
          />
        ))}
    </>
  );
}

/** Offers to use each row that was typed on the sheet under the label of a newer input. */
function LaterRows({ inputs }: { readonly inputs: Inputs }): ReactNode {
  const { run } = useInputsTasks();
  return laterRows(inputs).map(({ series: { label, position }, input }) => (
    <Message
      key={position}
      intent="info"
      button={[
        `Use it as ${boxLabel(boxFor(inputs, input))}`,
        () => run('Matching', (task) => takeLaterRow(task, label)),
      ]}
    >
      The row {quote(label)} is not used yet.
    </Message>
  ));
}

/** Lotwise's own sheet starts with a row for Production rate, which an item that is bought in must be able to lose. */
function AtOnce({ inputs }: { readonly inputs: Inputs }): ReactElement | null {
  const { runQuietly } = useInputsTasks();
  const rate = INPUT.productionRate;
  if (!isOwnSheet(inputs) || !rowFor(inputs, rate) || !inputs.needed.includes(rate)) return null;
  return (
    <Row>
      <ActionButton size="small" onPress={() => void runQuietly(dropProductionRate)}>
        No production rate: it arrives at once
      </ActionButton>
    </Row>
  );
}

/** Lets the user match rows to inputs. Lotwise's own sheet shows it only once it has matches or an unknown label. */
function RowMatches({ inputs }: { readonly inputs: Inputs }): ReactElement | null {
  const { link, cases } = inputs;
  if (!cases || (isOwnSheet(inputs) && !link.matches && unusedLabels(inputs).length === 0)) return null;
  return (
    <Group title={TITLE}>
      <MatchEditor owner={blockOwner(link.name)} cases={cases} />
    </Group>
  );
}

function Boxes({ inputs }: { readonly inputs: Inputs & Form }): ReactElement {
  const needed = askedOf(inputs).flatMap((box) => (isNeeded(inputs, box) ? box.input : []));
  const slips = useSlips(inputs);
  const main = mainBoxesOf(inputs);
  const extras = extrasOf(inputs);
  const shown = [...main, ...extras.flatMap((group) => group.inputs)];
  const { boxes, loose } = problemsApart(inputs, shown);
  return (
    <>
      <OwnerErrors owner={inputs.link} problems={loose} />
      {boxes.map((input) => (
        <InputBox key={input.key} input={input} inputs={inputs} />
      ))}
      <LaterRows inputs={inputs} />
      <UnreadRows inputs={inputs} />
      <Questions {...answersIn(inputs)} />
      {main.map((input) => (
        <Fragment key={input.key}>
          <InputBox input={input} inputs={inputs} isNeeded={needed.includes(input)} />
          {input === INPUT.productionRate && <AtOnce inputs={inputs} />}
        </Fragment>
      ))}
      {extras.map((group) => (
        <Group
          key={group.title}
          title={group.title}
          startsOpen={group.inputs.some((input) => !input.choices && isAnswered(inputs, input))}
          mustShow={group.inputs.some((input) => problemBeside(inputs, input) ?? slips.has(input))}
        >
          {group.inputs.map((input) => (
            <InputBox key={input.key} input={input} inputs={inputs} />
          ))}
        </Group>
      ))}
      <Group title={INPUT.priceBreaks.label} startsOpen={inputs.link.sideTables.priceBreaks !== undefined}>
        <PriceBreaks inputs={inputs} />
      </Group>
      <RowMatches inputs={inputs} />
    </>
  );
}

/** The formula for the lot size, with a space after each comma outside quotes so that it can wrap. */
function lotFormula(inputs: Inputs): string {
  const { text } = resultFormula(RESULT.lotSize, inputs.link.name, standingChanges(inputs));
  return text.replace(/"[^"]*"|,/g, (part) => (part === ',' ? ', ' : part));
}

export default function InputsView({ inputs }: { readonly inputs: Inputs }): ReactElement {
  const { link, source } = inputs;
  const matched = source.fields.flatMap(({ label, standing, input }) =>
    standing === 'change' && input.bearsOn !== 'reorder' ? quote(label) : [],
  );
  return (
    <>
      {isOneItem(inputs) ? <Boxes inputs={inputs} /> : <Errors problems={[inputs.problems[0]]} />}
      <Group title="Use other inputs" startsOpen={!isOneItem(inputs)}>
        <StartView />
      </Group>
      <Note>
        These are the cells {address(link)} on the sheet {link.sheetName}, named {link.name}. Change them here
        or there. In a cell, <code>={lotFormula(inputs)}</code> gives the lot size.
        {matched.length > 0 &&
          ` Without its last two arguments, a formula does not read ${list(matched)} as the pane does.`}
      </Note>
    </>
  );
}
