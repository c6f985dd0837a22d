import type { AdapterContext } from '../../src/site/adapter.ts';
import { isPublished } from '../../src/site/privacy.ts';
import type { SourceEntry, SourceTerm, SourceTheme } from '../../src/site/source.ts';
import { compareValues } from '../../src/site/text.ts';
import { parseJson } from '../../src/values/json.ts';
import { asPhpArray } from './meta.ts';

/** A site keeps global styles for each theme that it has had. An export does not say which is active, so the last changed are taken. */
export function readGlobalStyles(
	entries: readonly SourceEntry[],
	terms: readonly SourceTerm[],
	warn: AdapterContext['warn'],
): SourceTheme | undefined {
	const changed = ({ modified, date }: SourceEntry): string => modified ?? date ?? '';
	const entry = entries
		.filter((it) => it.type === 'wp_global_styles' && isPublished(it))
		.sort((a, b) => compareValues(changed(a), changed(b)))
		.at(-1);
	if (!entry) return undefined;
	const theme = terms.find(({ id, taxonomy }) => taxonomy === 'wp_theme' && entry.terms?.includes(id));
	const slug = theme?.slug ?? entry.slug?.replace(/^wp-global-styles-/, '');
	const styles = parseJson(entry.content);
	if (styles !== undefined) return { slug, userStyles: asPhpArray(styles) };
	warn(
		`The export's global styles (id ${entry.id}) are not valid JSON, so they are left out.`,
		'Save the styles in the Site Editor, and export again.',
	);
	return { slug };
}
