/** The members that share each key, in the order in which the keys first come. Node 20 lacks `Map.groupBy`. */
export function groupBy<Member, Key>(
  members: Iterable<Member>,
  keyOf: (member: Member) => Key,
): Map<Key, Member[]> {
  const groups = new Map<Key, Member[]>();
  for (const member of members) {
    const key = keyOf(member);
    const group = groups.get(key) ?? [];
    if (group.push(member) === 1) groups.set(key, group);
  }
  return groups;
}
