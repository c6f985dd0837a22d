const collator = new Intl.Collator('en', { sensitivity: 'base' });

/** Ignores case and accents, as WordPress's database does. The locale is fixed, so that every machine sorts alike. */
export const compareNames: (a: string, b: string) => number = collator.compare;

export function compareValues<Value extends string | number>(a: Value, b: Value): number {
	return a < b ? -1 : Number(a > b);
}
