import { toNumber } from '../saved-attributes.ts';

/** The classes by which the stylesheets of lists of posts know a grid's columns. */
export function gridClasses({ type, columnCount, minimumColumnWidth }: Readonly<Record<string, unknown>>): string[] {
	const columns = type === 'grid' && toNumber(columnCount);
	if (!columns) return [];
	return minimumColumnWidth ? [`columns-${columns}`, 'has-native-responsive-grid'] : [`columns-${columns}`];
}
