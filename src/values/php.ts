/** As PHP's `! empty()`, by which plugins read their settings. */
export function isOn(value: unknown): boolean {
	if (typeof value === 'object' && value !== null) return Object.keys(value).length > 0;
	return Boolean(value) && value !== '0';
}

/** Whether a meta value, or anything in it, is neither empty nor zero. */
export function isSet(value: unknown): boolean {
	if (typeof value === 'object' && value !== null) return Object.values(value).some(isSet);
	return Boolean(value) && Number(value) !== 0;
}

/** A test of a meta value for which this one word means "open to all". */
export function isSetAndNot(open: string): (value: unknown) => boolean {
	return (value) => isSet(value) && (typeof value !== 'string' || value.toLowerCase() !== open);
}
