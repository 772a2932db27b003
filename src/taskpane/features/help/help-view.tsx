import { Link } from '@fluentui/react-components';
import type { MouseEvent, ReactElement, ReactNode } from 'react';
import type { Inputs } from '../../block/inputs';
import { useInputs } from '../../block/use-inputs';
import { openInBrowser } from '../../excel/environment';
import { Heading, Message, Note, Sentence, Stack } from '../../ui/basics';
import { usePane } from '../../ui/use-pane';

const FORMULAS = {
  '=LOT.OPTQ(LotInputs)': 'The best lot size.',
  '=LOT.OPTN(LotInputs)': 'The best number of installments.',
  '=LOT.EXPECTEDCOST(LotInputs, 2896, 4)': 'The yearly cost of a plan of your own.',
  '=LOT.OPTQ(LotInputs, "Setup cost", 20000)': 'One what-if. A range of values gives a grid.',
  '=LOT.PLAN(Table1[#All])': 'A plan for each row of a table.',
  '=LOT.LINEPLAN(Table1[#All])': 'Plans that fit together on a shared line.',
  '=LOT.RUNS(Table1[#All], A1, 13)': 'Dated runs from today’s stock, for 13 weeks from the date in A1.',
  '=LOT.CHECK(LotInputs)': 'How your cells were read, and why a formula fails.',
};

const PAGES = {
  'help/guide.html': 'User guide',
  'help/runs.html': 'The run plan',
  'help/lots.html': 'Lots for the ERP system',
  'help/reorder.html': 'Safety stock and reorder points',
  'help/line.html': 'Several items on one line',
  'help/deliveries.html': 'Delivery terms',
  'help/what-if.html': 'What-ifs for a plant',
  'help/item.html': 'Planning one item',
  'help/troubleshooting.html': 'When something goes wrong',
  'help/glossary.html': 'Glossary',
  'help/reference.html': 'Functions and inputs',
  'help/ranges.html': 'Labels, units and exports',
  'help/model.html': 'The model and its assumptions',
  'help/limits.html': 'Known limits',
  'model.xlsx': 'Example workbook of plain formulas (model.xlsx)',
};

function open(event: MouseEvent<HTMLAnchorElement>): void {
  if (openInBrowser(event.currentTarget.href)) event.preventDefault();
}

type Step = readonly [text: string, view: string];

const FOR_A_TABLE: readonly Step[] = [
  ['Set up a plant from its export, once. Select a cell of the export first.', 'Setup'],
  ['See what each line should run this week, from today’s stock.', 'Runs'],
  ['Find the best lot for every item, to load into the ERP.', 'Lots'],
  ['Set each item’s safety stock and reorder point from its sales.', 'Stock'],
  ['See what a customer’s deliveries cost each of you, and what price is fair.', 'Customers'],
  ['Weigh an investment, or a change in demand, for the whole plant.', 'Compare'],
];

function stepsFor(inputs: Inputs | undefined): Step[] {
  if (!inputs) {
    return [
      ['Plan one item by answering a few questions. Four numbers can be enough.', 'Inputs'],
      ...FOR_A_TABLE,
    ];
  }
  if (!inputs.solution) {
    return [['Your item has no plan yet. The form shows what it still needs.', 'Inputs'], ...FOR_A_TABLE];
  }
  return [
    ['Date its runs and shipments, and write them to a sheet.', 'Plan'],
    ['See which inputs are worth a closer look.', 'Tornado'],
    ['Keep these inputs and compare them with others.', 'Scenarios'],
    ...FOR_A_TABLE,
  ];
}

function NextSteps(): ReactNode {
  const { openView } = usePane();
  return stepsFor(useInputs().inputs).map(([text, view]) => (
    <Message key={view} intent="info" button={[`Open ${view}`, () => openView(view)]}>
      {text}
    </Message>
  ));
}

export function HelpView(): ReactElement {
  return (
    <Stack>
      <Heading>What to do next</Heading>
      <NextSteps />
      <Heading>Read more</Heading>
      {Object.entries(PAGES).map(([href, title]) => (
        <Link key={href} href={href} target="_blank" rel="noreferrer" onClick={open}>
          {title}
        </Link>
      ))}
      <Heading>Formulas for your own sheets</Heading>
      {Object.entries(FORMULAS).map(([formula, meaning]) => (
        <div key={formula}>
          <Sentence>
            <code>{formula}</code>
          </Sentence>
          <Note>{meaning}</Note>
        </div>
      ))}
      <Note>Your numbers stay in your workbook. Lotwise sends nothing anywhere.</Note>
    </Stack>
  );
}
