/** A copy of a record with other values for some fields. A field that is read from disk when it is wanted stays so. */
export function withFields<Fields extends object>(record: Fields, fields: Partial<Fields>): Fields {
	const copy = {};
	for (const [key, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(record))) {
		if (Object.hasOwn(fields, key)) continue;
		const held = descriptor.get ? { get: () => Reflect.get(record, key) } : { value: descriptor.value, writable: true };
		Object.defineProperty(copy, key, { ...held, enumerable: true, configurable: true });
	}
	return Object.assign(copy, fields) as Fields;
}
