/** An export does not say which types and taxonomies are public, nor where their archives are, but the plugins that define them in the admin do. */

import { GutenbergError, messageOf } from '../../src/errors/error.ts';
import { readTextFile } from '../../src/files/read-file.ts';
import { isPublished } from '../../src/site/privacy.ts';
import type {
	Rewrite,
	SourceEntry,
	SourcePostType,
	SourceSite,
	SourceTerm,
	Visibility,
} from '../../src/site/source.ts';
import type { SourceExtension, SourceRules } from '../../src/site/source-rules.ts';
import { toBytes } from '../../src/values/byte-text.ts';
import { parseJson } from '../../src/values/json.ts';
import { maybeUnserialize } from '../../src/values/unserialize.ts';
import { asPhpArray, asText, type Meta } from './meta.ts';

type Recorded = NonNullable<SourceRules['definitions']>[string];

export interface Definition {
	kind: 'type' | 'taxonomy';
	name: string;
	/** The arguments of `register_post_type` or `register_taxonomy`. */
	settings: Meta;
}

function definitionIn(entry: SourceEntry, { kind, nameKey }: Recorded): Definition {
	const text = entry.content.trim();
	const settings = asPhpArray(parseJson(text) ?? maybeUnserialize(toBytes(text)));
	// WordPress knows nothing of a type that is switched off, and shows none of its entries.
	const isOff = !isPublished(entry) && { public: false, publicly_queryable: false };
	return { kind, name: asText(settings[nameKey]), settings: { ...settings, ...isOff } };
}

/** Those in a file from CPT UI's or ACF's tools. CPT UI keeps its own in options, which no export has. */
export function readDefinitions(file: string): Definition[] {
	const hint = 'Save the text of CPT UI > Tools > Export, or the file of ACF > Tools > Export, as it is.';
	let json: Meta;
	try {
		json = asPhpArray(JSON.parse(readTextFile(file)));
	} catch (cause) {
		throw new GutenbergError('invalid-file', `${file} cannot be read as JSON: ${messageOf(cause)}`, hint, { cause });
	}
	const definitions = ('key' in json ? [json] : Object.values(json).map(asPhpArray)).flatMap(
		(settings): Definition[] => {
			const name = asText(settings.post_type ?? settings.taxonomy ?? settings.name).trim();
			const kind = 'taxonomy' in settings || 'object_types' in settings ? 'taxonomy' : 'type';
			return name && 'public' in settings ? [{ kind, name, settings }] : [];
		},
	);
	if (definitions.length > 0) return definitions;
	throw new GutenbergError('invalid-file', `${file} defines no post type and no taxonomy.`, hint);
}

/** CPT UI writes its flags as words. */
const isTrue = (value: unknown): boolean => ![false, 'false', 0, '0', '', null].includes(value as never);

function visibilityOf({ settings }: Definition): { isPublic?: boolean; visibility?: Visibility } {
	if (settings.public === undefined) return { visibility: 'unknown' };
	const hasPages = isTrue(settings.publicly_queryable ?? settings.public);
	if (isTrue(settings.public)) return { isPublic: hasPages };
	return { visibility: hasPages ? 'unlisted' : 'private' };
}

const slugIn = (value: unknown): string | undefined =>
	asText(value)
		.trim()
		.replace(/^\/+|\/+$/g, '') || undefined;

/** Each plugin has its own names for the arguments: ACF's and Meta Box's are under `rewrite`, and CPT UI's beside it. */
function rewriteIn({ settings }: Definition): Rewrite | undefined {
	const rewrite = asPhpArray(settings.rewrite);
	if (!isTrue(settings.rewrite ?? false) || rewrite.permalink_rewrite === 'no_permalink') return undefined;
	// ACF keeps a slug that is no longer in use.
	const hasOwnSlug = (rewrite.permalink_rewrite ?? 'custom_permalink') === 'custom_permalink';
	return {
		slug: hasOwnSlug ? slugIn(rewrite.slug ?? settings.rewrite_slug) : undefined,
		withFront: isTrue(rewrite.with_front ?? settings.rewrite_withfront ?? true),
		hierarchical: isTrue(
			rewrite.hierarchical ?? rewrite.rewrite_hierarchical ?? settings.rewrite_hierarchical ?? false,
		),
	};
}

function archiveOf(definition: Definition): Pick<SourcePostType, 'archiveLink' | 'archiveRewrite'> {
	const { name, settings } = definition;
	const { has_archive: hasArchive = true } = settings;
	if (!visibilityOf(definition).isPublic || !isTrue(hasArchive)) return {};
	const given = [true, 'true', 1, '1'].includes(hasArchive as never) ? undefined : hasArchive;
	const slug = slugIn(given ?? settings.has_archive_slug ?? settings.has_archive_string ?? settings.archive_slug);
	const { withFront, slug: entrySlug = name } = rewriteIn(definition) ?? {};
	return {
		// With no slug of its own, a plain link puts the archive where the entries' permalinks suggest.
		archiveLink: `/?post_type=${encodeURIComponent(name)}`,
		...(slug && { archiveRewrite: { slug, withFront, entrySlug } }),
	};
}

/** What is known of each type and taxonomy that the export has. `given` are the definitions from beside it. */
export function describeTypes(
	entries: readonly SourceEntry[],
	terms: readonly SourceTerm[],
	given: readonly Definition[],
	extensions: readonly SourceExtension[],
): Pick<SourceSite, 'postTypes' | 'taxonomies'> {
	const records = new Map<unknown, Recorded>(
		extensions.flatMap(({ source }) => Object.entries(source?.definitions ?? {})),
	);
	// A definition in use counts over an old one of the same name.
	const stored = entries.filter(({ type }) => records.has(type));
	const all = [
		...stored
			.sort((a, b) => Number(isPublished(a)) - Number(isPublished(b)))
			.map((it) => definitionIn(it, records.get(it.type) as Recorded)),
		...given,
	];
	const definitionsOf = (kind: Definition['kind'], names: readonly string[], core: readonly string[]): Definition[] =>
		[...new Set(names)]
			.filter((name) => !core.includes(name))
			.map((name) => all.findLast((it) => it.kind === kind && it.name === name) ?? { kind, name, settings: {} });
	const describe = (definition: Definition) => {
		const label = asText(asPhpArray(definition.settings.labels).name) || asText(definition.settings.label);
		return { name: definition.name, ...(label && { label }), ...visibilityOf(definition) };
	};
	const types = entries.filter(isPublished).map(({ type = 'post' }) => type);
	const taxonomies = terms.map(({ taxonomy }) => taxonomy);
	return {
		postTypes: definitionsOf('type', types, ['post', 'page']).map((it) => ({ ...describe(it), ...archiveOf(it) })),
		taxonomies: definitionsOf('taxonomy', taxonomies, ['category', 'post_tag']).map((it) => ({
			...describe(it),
			rewrite: rewriteIn(it),
		})),
	};
}
