import { element } from '../../html/write.ts';
import { label, labelHtml } from '../../render/labels.ts';
import { asObject } from '../../values/json.ts';
import { fontFamilyAsSlug, textAlignInStyle } from '../shared/deprecations.ts';
import {
	type BlockScope,
	defineCoreBlock,
	flagOf,
	headingTag,
	nameHtml,
	textAlignClass,
	textOf,
	wrap,
} from '../shared/index.ts';
import { archiveOf, postOf, singularName } from '../shared/summaries.ts';
import { archiveTitle } from './archive-title.ts';

interface Title {
	text: string;
	html: string;
}

const plain = (text: string): Title => ({ text, html: nameHtml(text) });

function ofType(scope: BlockScope): Title | undefined {
	const { site, options } = scope.page;
	const wanted = asObject(scope.context.query).postType ?? postOf(scope)?.type;
	const type = site.postTypes().find(({ name }) => name === wanted);
	if (!type) return undefined;
	const name = singularName(type, options);
	return plain(flagOf(scope, 'showPrefix') ? label(options, 'Post Type: “%s”', name) : name);
}

function ofSearch(scope: BlockScope): Title {
	const { options, frame } = scope.page;
	const title = plain(label(options, 'Search results'));
	if (!frame || !flagOf(scope, 'showSearchTerm')) return title;
	return { ...title, html: labelHtml(options, 'Search results for: “%s”', frame.searchSlot('term')) };
}

function ofArchive(scope: BlockScope): Title | undefined {
	const { page } = scope;
	const archive = archiveOf(page);
	const title = archive && archiveTitle(archive, page);
	if (!title) return undefined;
	const { name } = title;
	const prefix = page.theme.filterText('get_the_archive_title_prefix', title.prefix);
	if (!prefix || !flagOf(scope, 'showPrefix')) return plain(name);
	return { text: `${prefix} ${name}`, html: `${nameHtml(prefix)} ${element('span', {}, nameHtml(name))}` };
}

function titleOf(scope: BlockScope): Title | undefined {
	const type = textOf(scope, 'type');
	if (type === 'post-type') return ofType(scope);
	if (type === 'search') return scope.page.is('search') ? ofSearch(scope) : undefined;
	return type === 'archive' ? ofArchive(scope) : undefined;
}

export const queryTitle = defineCoreBlock({
	name: 'core/query-title',
	deprecated: [textAlignInStyle, fontFamilyAsSlug],
	recover: { isLoop: true },
	isDataForComponent: true,
	data(scope) {
		const title = titleOf(scope);
		return title ? { title: title.text } : null;
	},
	render(scope) {
		const title = titleOf(scope);
		return title ? wrap(scope, headingTag(scope), title.html, textAlignClass(scope)) : '';
	},
});
