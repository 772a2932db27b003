import type { Policy } from '../policy';
import { afterRework } from './after-rework';
import { early } from './early';

export const POLICIES = [early, afterRework] as const;

export type PolicyName = (typeof POLICIES)[number]['name'];
export type PolicyChoice = PolicyName | 'best';

export const POLICY_CHOICES: readonly PolicyChoice[] = [...POLICIES.map(({ name }) => name), 'best'];

export function policyNamed(name: PolicyName): Policy<PolicyName> {
  let index = 0;
  while (POLICIES[index].name !== name) index++;
  return POLICIES[index];
}
