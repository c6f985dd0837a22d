import { basename } from 'node:path/posix';
import { xmlItem, xmlMeta, xmlRecord } from '../../test/support/export.ts';
import { patternContent, postContent } from './content.ts';
import { HOME, PATTERNS, type Plan, scaled, uploadUrl } from './plan.ts';
import { Random } from './random.ts';
import { block, together } from './text-blocks.ts';
import { capitalize, title, word, words } from './words.ts';
import { outsideUrl, Writer } from './writer.ts';

const SIZES = { medium: 300, medium_large: 768, large: 1024, '1536x1536': 1536 };
const MOST_COMMENTS = 12;

const dated = (date: string): Record<string, string> => ({ post_date: date, post_date_gmt: date });

/** PHP's `serialize`, for ASCII text, whole numbers and maps of them. */
function serialize(value: unknown): string {
	if (typeof value === 'number') return `i:${value};`;
	if (typeof value === 'string') return `s:${value.length}:"${value}";`;
	const pairs = Object.entries(value as object);
	return `a:${pairs.length}:{${pairs.flat().map(serialize).join('')}}`;
}

function author(id: number): string {
	return xmlRecord('wp:author', { author_id: id, author_login: `author${id}`, author_display_name: `Author ${id}` });
}

function category(plan: Plan, number: number): string {
	const { id, name, slug } = plan.term('category', number);
	const parent = number > plan.categories / 2 ? plan.term('category', 1 + (number % 4)).slug : '';
	return xmlRecord('wp:category', { term_id: id, category_nicename: slug, category_parent: parent, cat_name: name });
}

function tag(plan: Plan, number: number): string {
	const { id, name, slug } = plan.term('post_tag', number);
	return xmlRecord('wp:tag', { term_id: id, tag_slug: slug, tag_name: name });
}

function attachment(plan: Plan, number: number): string {
	const photo = plan.photo(number);
	const { id, stem, width, height } = photo;
	const file = `${stem}.jpg`;
	const sizes = Object.entries(SIZES).map(([name, side]) => {
		const copy = scaled(photo, side);
		return [name, { ...copy, file: basename(copy.file), 'mime-type': 'image/jpeg' }];
	});
	const name = basename(stem);
	const fields = { title: name, link: `${HOME}/${name}/`, post_id: id, post_name: name, ...dated(photo.date) };
	return xmlItem(
		{ ...fields, post_type: 'attachment', status: 'inherit', attachment_url: uploadUrl(file) },
		xmlMeta('_wp_attached_file', file),
		xmlMeta('_wp_attachment_metadata', serialize({ width, height, file, sizes: Object.fromEntries(sizes) })),
		xmlMeta('_wp_attachment_image_alt', photo.alt),
	);
}

function pattern(plan: Plan, number: number): string {
	const writer = new Writer(plan, new Random(plan.seed, 4, number));
	const fields = { title: title(writer.random), post_id: plan.patternId(number), post_name: `pattern-${number}` };
	return xmlItem({ ...fields, ...dated(plan.post(1).date), post_type: 'wp_block', content: patternContent(writer) });
}

function comment(writer: Writer, id: number, parent: number, date: string): string {
	const { random } = writer;
	return xmlRecord('wp:comment', {
		comment_id: id,
		comment_author: capitalize(word(random)),
		comment_author_url: random.chance(0.3) ? outsideUrl(random) : '',
		comment_date: date,
		comment_date_gmt: date,
		comment_content: writer.sentences(1, 3),
		comment_approved: random.chance(0.95) ? 1 : 0,
		comment_type: 'comment',
		comment_parent: parent,
	});
}

/** As authors fill them in: always a key phrase and a description, and now and then a title or a picture for sharing. */
function yoastFields(plan: Plan, number: number): string[] {
	const random = new Random(plan.seed, 6, number);
	const fields = {
		focuskw: words(random, 1, 3),
		metadesc: `${capitalize(words(random, 15, 24))}.`,
		title: random.chance(0.3) && `${title(random)} %%sep%% %%sitename%%`,
		'opengraph-image-id': random.chance(0.1) && new Writer(plan, random).photo().id,
	};
	return Object.entries(fields).map(([name, value]) => (value ? xmlMeta(`_yoast_wpseo_${name}`, value) : ''));
}

function post(plan: Plan, number: number, isEdited: boolean, hasSeo: boolean): string {
	const random = new Random(plan.seed, 5, number);
	const writer = new Writer(plan, random);
	const { id, title, slug, date, url } = plan.post(number);
	const addition = isEdited ? [block('paragraph', {}, '<p>This paragraph was added later.</p>')] : [];
	const content = together([postContent(writer), ...addition]);
	const terms = (taxonomy: 'category' | 'post_tag', least: number, most: number, count: number): string[] =>
		[...new Set(random.several(least, most, () => random.skewed(1, count)))]
			.map((picked) => plan.term(taxonomy, picked))
			.map((term) => `<category domain="${taxonomy}" nicename="${term.slug}">${term.name}</category>\n`);
	const firstComment = id * MOST_COMMENTS;
	const comments = random.several(0, random.chance(0.25) ? MOST_COMMENTS : 0, (index) =>
		comment(writer, firstComment + index, index > 0 && random.chance(0.3) ? firstComment : 0, date),
	);
	const creator = `author${random.skewed(1, plan.authors)}`;
	return xmlItem(
		{ title, link: url, creator, content, post_id: id, post_name: slug, ...dated(date), comment_status: 'open' },
		...terms('category', 1, 2, plan.categories),
		...terms('post_tag', 0, 5, plan.tags),
		random.chance(0.6) ? xmlMeta('_thumbnail_id', writer.photo().id) : '',
		...(hasSeo ? yoastFields(plan, number) : []),
		...comments,
	);
}

/** Every record of the export, in WordPress's order. */
export function* records(plan: Plan, edited?: number, hasSeo = false): Generator<string> {
	const kinds: [count: number, make: (number: number) => string][] = [
		[plan.authors, author],
		[plan.categories, (number) => category(plan, number)],
		[plan.tags, (number) => tag(plan, number)],
		[plan.photos, (number) => attachment(plan, number)],
		[PATTERNS, (number) => pattern(plan, number)],
		[plan.posts, (number) => post(plan, number, number === edited, hasSeo)],
	];
	for (const [count, make] of kinds) for (let number = 1; number <= count; number++) yield make(number);
}
