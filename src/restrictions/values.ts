/** As PHP's `! empty()`, by which plugins read their settings. */
export function isOn(value: unknown): boolean {
	if (typeof value === 'object' && value !== null) return Object.keys(value).length > 0;
	return Boolean(value) && value !== '0';
}
