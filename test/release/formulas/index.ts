/**
 * The formulas whose answers are on record, by topic. A record finds a formula by its topic, function and title, so
 * keep those and its arguments as they are. Add formulas for a new release just before you record it.
 */
import { LINES } from './lines';
import { ONE_ITEM } from './one-item';
import { PLANT } from './plant';
import { READING } from './reading';
import { SCHEDULES } from './schedules';
import { SHOP } from './shop';

export const FORMULAS = { ...ONE_ITEM, ...SHOP, ...READING, ...SCHEDULES, ...LINES, ...PLANT };
