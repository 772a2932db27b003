import { type ReactElement, useMemo } from 'react';
import { hasCurrentPlan } from '../../../core/analysis/comparisons';
import { sideTableIn } from '../../../core/inputs/side-tables';
import { orThrow, Problem } from '../../../core/problem';
import { BREAKDOWN_HEADER } from '../../../core/reports/item/breakdown';
import type { ScheduleRow } from '../../../core/reports/item/schedule';
import type { Solution } from '../../../core/reports/plan/solution';
import { unitOf } from '../../base/amounts';
import { show, WHOLE } from '../../base/format';
import { paneWords } from '../../base/problem-words';
import { setInputs } from '../../block/actions';
import type { Solved } from '../../block/inputs';
import { blockOwner } from '../../block/link.excel';
import { useInputs, useInputsTasks } from '../../block/use-inputs';
import { WriteBar } from '../../block/write-bar';
import { showDate, today } from '../../calendar/dates';
import { ScheduleInputs } from '../../calendar/schedule-inputs';
import { Heading, Message, Note, Row, Sentence, Stack } from '../../ui/basics';
import { Chart } from '../../ui/chart';
import { TextBox } from '../../ui/controls';
import { Figures } from '../../ui/figures';
import { useRemembered } from '../../ui/use-pane';
import { howToTake, type Offer, offersFor } from './offers';
import { Parties } from './parties-view';
import { planCharts } from './plan-charts';
import { costParts, planNotes } from './plan-figures';
import { planSheet } from './plan-sheet';
import { priceSentences } from './price-sentences';
import { WhenToStart } from './reorder-view';
import {
  dayFormat,
  quantityFormat,
  scheduleNotes,
  scheduleOf,
  scheduleOffers,
  shelfLifeWarnings,
  usualCycles,
} from './schedule';
import { cycleSentences, planFindings } from './sentences';

function OfferMessage({ offer }: { readonly offer: Offer }): ReactElement {
  const { run } = useInputsTasks();
  const isRow = useInputs().inputs?.link.tableRow !== undefined;
  if (isRow) {
    return (
      <Message intent="info">
        {offer.text} {howToTake(offer)}
      </Message>
    );
  }
  const adopt = (): void => run('Changing', (task) => setInputs(task, [[offer.input, offer.value]]));

  return (
    <Message intent="info" button={[offer.action, adopt]}>
      {offer.text}
    </Message>
  );
}

const EVENTS_SHOWN = 18;

function Schedule({ inputs }: { readonly inputs: Solved }): ReactElement {
  const { solution } = inputs;
  const { run } = useInputsTasks();
  const [start, setStart] = useRemembered('start date', today());
  const [typedCycles, setCycles] = useRemembered<string | undefined>('schedule cycles', undefined);
  const cycles = typedCycles ?? String(usualCycles(solution.plan));
  const events = useMemo(() => scheduleOf(solution, start, cycles), [solution, start, cycles]);
  const offers = events instanceof Problem ? [] : scheduleOffers(solution, events);
  return (
    <>
      <Heading>Schedule</Heading>
      <Row>
        <TextBox label="First run starts" type="date" value={start} onChange={setStart} />
        <TextBox label="Cycles" value={cycles} onChange={setCycles} />
      </Row>
      {inputs.link.tableRow ? (
        <Note>The working week and the holidays are the table’s. Change them under Plant &gt; Setup.</Note>
      ) : (
        <ScheduleInputs
          values={inputs.solution.values}
          owner={blockOwner(inputs.link.name)}
          holidays={inputs.link.sideTables.holidays}
          closedDays={sideTableIn(inputs.cases, 'holidays') ?? []}
          onSet={(input, value) => run('Changing', (task) => setInputs(task, [[input, value]]))}
        />
      )}
      {offers.map((offer) => (
        <OfferMessage key={offer.input.key} offer={offer} />
      ))}
      <WriteBar
        label="Write plan"
        build={(now, origin) => planSheet(now, orThrow(scheduleOf(now.solution, start, cycles)), origin)}
      />
      {events instanceof Problem ? (
        <Message intent="error">{paneWords(events)}</Message>
      ) : (
        <Events solution={solution} events={events} />
      )}
    </>
  );
}

interface EventsProps {
  readonly solution: Solution;
  readonly events: readonly ScheduleRow[];
}

function Events({ solution, events }: EventsProps): ReactElement {
  const [days, quantities] = [dayFormat(events), quantityFormat(events)];
  const isCut = events.length > EVENTS_SHOWN;
  return (
    <>
      <Figures
        caption={isCut ? `The first ${EVENTS_SHOWN} of ${show(events.length, WHOLE)} events` : 'Events'}
        header={['Event', events[0][4] ? 'Date' : 'Day', `Quantity (${unitOf(solution.values)})`]}
        rows={events
          .slice(0, EVENTS_SHOWN)
          .map(([, event, day, quantity, date]) => [
            event,
            date ? showDate(date) : show(day, days),
            show(quantity, quantities),
          ])}
      />
      {scheduleNotes(solution, events).map((note) => (
        <Note key={note}>{note}</Note>
      ))}
    </>
  );
}

export default function PlanView({ inputs }: { readonly inputs: Solved }): ReactElement {
  const { solution } = inputs;
  const { plan } = solution;
  const charts = useMemo(() => planCharts(solution), [solution]);
  return (
    <Stack>
      <Sentence>{cycleSentences(solution).join(' ')}</Sentence>
      {shelfLifeWarnings(solution).map((warning) => (
        <Message key={warning} intent="warning">
          {warning}
        </Message>
      ))}
      {plan.item.priceTiers && <Message intent="info">{priceSentences(solution).join(' ')}</Message>}
      {planNotes(inputs).map((note) => (
        <Message key={note} intent="info">
          {note}
        </Message>
      ))}
      {offersFor(solution).map((offer, at) => (
        // With the index as key, "Go back" replaces the offer that was taken, and so keeps the keyboard's focus.
        <OfferMessage key={at} offer={offer} />
      ))}
      <WhenToStart key={inputs.link.item} inputs={inputs} />
      <Schedule inputs={inputs} />

      <Heading>Costs</Heading>
      <Sentence>{planFindings(solution).join(' ')}</Sentence>
      {!hasCurrentPlan(plan.item) && (
        <Note>
          Enter today’s lot size {inputs.link.tableRow ? 'in the table' : 'under Inputs'} to see the saving.
        </Note>
      )}
      {charts.map((chart) => (
        <Chart key={chart.title} data={chart} />
      ))}
      <Figures
        caption="Where the cost goes"
        header={BREAKDOWN_HEADER}
        rows={costParts(plan).map(({ name, perYear, share, shareFormat }) => [
          name,
          show(perYear),
          show(share, shareFormat),
        ])}
      />
      {plan.policy.hasBuyer && <Parties inputs={inputs} />}
    </Stack>
  );
}
