import { engineOptions } from '../../src/engine/options.ts';
import { amendSource } from '../../src/extensions/amend.ts';
import { parseMarkupElement } from '../../src/html/html-element.ts';
import type { Environment } from '../../src/site/environment.ts';
import type { SourceEntry, SourceSite } from '../../src/site/source.ts';
import { testEngine } from '../support/engine.ts';

export const HOME = 'https://cms.example';
export const SERVICE = { action: 'https://forms.example/f/abc' };

/** A record of Contact Form 7, as an export has it. */
export const savedForm = (template: string, meta: object = {}): SourceEntry => ({
	id: 7,
	type: 'wpcf7_contact_form',
	title: 'Berths &amp; moorings',
	content: `${template}\n1\nEnquiry\noffice@secret.example`,
	meta: {
		_form: template,
		_mail: { recipient: 'office@secret.example' },
		_messages: { mail_sent_ng: 'Échec de l’envoi.' },
		_locale: 'fr_FR',
		_hash: 'abcdef0123456789',
		...meta,
	},
});

export const siteWith = (content: string, ...more: SourceEntry[]): SourceSite => ({
	settings: { home: HOME },
	entries: [{ id: 1, type: 'page', slug: 'contact', title: 'Contact', content, meta: { mood: 'calm' } }, ...more],
});

/** Renders the first entry of a source, once the extensions have amended it. */
export async function rendered(source: SourceSite, options: object = {}, environment: Partial<Environment> = {}) {
	const context = { root: '', options: engineOptions.parse(options), report() {}, watch() {} };
	const engine = await testEngine(await amendSource(source, context), options, environment);
	const page = await engine.renderEntry(1);
	const tree = parseMarkupElement(page.html);
	const hidden = tree.selectAll('input[type=hidden]').map(({ attributes }) => [attributes.name, attributes.value]);
	return {
		...page,
		readAsset: engine.readAsset,
		tree,
		form: tree.select('form')?.attributes ?? {},
		hidden: Object.fromEntries(hidden),
		warnings: page.diagnostics.filter(({ level }) => level !== 'note'),
	};
}

export const COMMENT_BLOCKS = `<!-- wp:comments --><div><!-- wp:comment-template --><!-- wp:comment-content /--><!-- wp:comment-reply-link /-->
	<!-- /wp:comment-template --><!-- wp:post-comments-form /--></div><!-- /wp:comments -->`;

/** A post with one comment. */
export const discussed = (entry: Partial<SourceEntry>, home = HOME): SourceSite => ({
	settings: { home },
	entries: [
		{ id: 1, slug: 'hello', link: `${home}/hello/`, title: 'Hello', content: '', commentsOpen: true, ...entry },
	],
	comments: [{ id: 5, entry: 1, authorName: 'Ann', content: 'Ahoy' }],
});
