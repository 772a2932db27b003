import type { Policy } from '../policy';
import { AfterRework } from './after-rework';
import { Early } from './early';

/** Each has a class of its own, which lets the engine inline its methods where either may be called. */
export const POLICIES = [new Early(), new AfterRework()] as const;

export type PolicyName = (typeof POLICIES)[number]['name'];
export type PolicyChoice = PolicyName | 'best';

export const POLICY_CHOICES: readonly PolicyChoice[] = [...POLICIES.map(({ name }) => name), 'best'];

export function policyNamed(name: PolicyName): Policy<PolicyName> {
  let index = 0;
  while (POLICIES[index].name !== name) index++;
  return POLICIES[index];
}
