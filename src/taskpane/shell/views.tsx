/** The one list of the pane's views. The tabs, the lazy chunks and what each view is given all follow from it. */
import type { ComponentType } from 'react';
import type { Inputs, Solved } from '../block/inputs';
import { HelpView } from '../features/help/help-view';
import { fetched } from './fetched';

/** A view that needs only `inputs` opens without a plan too, so that it can help to get one back. */
export type View = {
  readonly name: string;
  /** Whether it scrolls back to its top when the pane moves to other inputs. */
  readonly restartsWithInputs?: boolean;
} & (
  | { readonly needs: 'nothing'; readonly Body: ComponentType }
  | { readonly needs: 'inputs'; readonly Body: ComponentType<{ inputs: Inputs }> }
  | { readonly needs: 'a plan'; readonly Body: ComponentType<{ inputs: Solved }> }
);

export interface PaneTab {
  readonly name: string;
  /** If there are several, one more row of tabs chooses among them. */
  readonly views: readonly View[];
}

/** An entry of the first row of tabs. Its own tabs stand in the second row, if it has several. */
export interface Side {
  readonly name: string;
  readonly tabs: readonly PaneTab[];
}

/** A `fetched` view is left out of the first load. Views with the same chunk name are fetched as one file. */
const ONE_ITEM: readonly PaneTab[] = [
  {
    name: 'Inputs',
    views: [
      {
        name: 'Inputs',
        needs: 'inputs',
        Body: fetched(() => import(/* webpackChunkName: "inputs" */ '../features/inputs/inputs-view')),
        restartsWithInputs: true,
      },
    ],
  },
  {
    name: 'Plan',
    views: [
      {
        name: 'Plan',
        needs: 'a plan',
        Body: fetched(() => import(/* webpackChunkName: "analyses" */ '../features/plan/plan-view')),
      },
    ],
  },
  {
    name: 'What-if',
    views: [
      {
        name: 'Grid',
        needs: 'a plan',
        Body: fetched(() => import(/* webpackChunkName: "analyses" */ '../features/what-if/grid-view')),
      },
      {
        name: 'Tornado',
        needs: 'a plan',
        Body: fetched(() => import(/* webpackChunkName: "analyses" */ '../features/what-if/tornado-view')),
      },
      {
        name: 'Break-even',
        needs: 'a plan',
        Body: fetched(() => import(/* webpackChunkName: "analyses" */ '../features/what-if/break-even-view')),
      },
      {
        name: 'Scenarios',
        needs: 'inputs',
        Body: fetched(
          () => import(/* webpackChunkName: "analyses" */ '../features/scenarios/scenarios-view'),
        ),
      },
      {
        name: 'Risk',
        needs: 'inputs',
        Body: fetched(() => import(/* webpackChunkName: "analyses" */ '../features/risk/risk-view')),
      },
      {
        name: 'Model',
        needs: 'a plan',
        Body: fetched(() => import(/* webpackChunkName: "analyses" */ '../features/model-sheet/model-view')),
      },
    ],
  },
];

const PLANT: readonly PaneTab[] = [
  {
    name: 'Setup',
    views: [
      {
        name: 'Setup',
        needs: 'nothing',
        Body: fetched(() => import(/* webpackChunkName: "tables" */ '../features/setup/setup-view')),
      },
    ],
  },
  {
    name: 'Runs',
    views: [
      {
        name: 'Runs',
        needs: 'nothing',
        Body: fetched(() => import(/* webpackChunkName: "tables" */ '../features/runs/runs-view')),
      },
    ],
  },
  {
    name: 'Lots',
    views: [
      {
        name: 'Lots',
        needs: 'nothing',
        Body: fetched(() => import(/* webpackChunkName: "tables" */ '../features/lots/lots-view')),
      },
    ],
  },
  {
    name: 'Stock',
    views: [
      {
        name: 'Stock',
        needs: 'nothing',
        Body: fetched(() => import(/* webpackChunkName: "tables" */ '../features/stock/stock-view')),
      },
    ],
  },
  {
    name: 'Wheel',
    views: [
      {
        name: 'Wheel',
        needs: 'nothing',
        Body: fetched(() => import(/* webpackChunkName: "tables" */ '../features/wheel/wheel-view')),
      },
    ],
  },
  {
    name: 'Customers',
    views: [
      {
        name: 'Customers',
        needs: 'nothing',
        Body: fetched(() => import(/* webpackChunkName: "tables" */ '../features/customers/customers-view')),
      },
    ],
  },
  {
    name: 'What-if',
    views: [
      {
        name: 'Compare',
        needs: 'nothing',
        Body: fetched(
          () => import(/* webpackChunkName: "tables" */ '../features/plant-what-if/compare/compare-view'),
        ),
      },
      {
        name: 'Plant grid',
        needs: 'nothing',
        Body: fetched(
          () => import(/* webpackChunkName: "tables" */ '../features/plant-what-if/totals/grid-view'),
        ),
      },
      {
        name: 'Plant tornado',
        needs: 'nothing',
        Body: fetched(
          () => import(/* webpackChunkName: "tables" */ '../features/plant-what-if/totals/tornado-view'),
        ),
      },
    ],
  },
];

export const SIDES: readonly Side[] = [
  { name: 'One item', tabs: ONE_ITEM },
  { name: 'Plant', tabs: PLANT },
  { name: 'Help', tabs: [{ name: 'Help', views: [{ name: 'Help', needs: 'nothing', Body: HelpView }] }] },
];

/** A view, with the tab and the side that it stands under. */
export interface OpenView {
  readonly side: Side;
  readonly tab: PaneTab;
  readonly view: View;
}

/** No two views have the same name, though two tabs may. */
export function viewNamed(name: string): OpenView {
  const all = SIDES.flatMap((side) =>
    side.tabs.flatMap((tab) => tab.views.map((view) => ({ side, tab, view }))),
  );
  return all.find(({ view }) => view.name === name) ?? all[0];
}
