/** Gives each record that has no id, or one that an earlier record has, a new one. */
export function assignUniqueIds(records: readonly { id?: number }[], reserved: readonly { id?: number }[] = []): void {
	let last = [...records, ...reserved].reduce((most, { id = 0 }) => Math.max(most, id), 0);
	const taken = new Set<number>();
	for (const record of records) {
		if (!record.id || taken.has(record.id)) record.id = ++last;
		taken.add(record.id);
	}
}
