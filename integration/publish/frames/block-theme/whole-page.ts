import type { Engine } from '../../../../src/engine/engine.ts';
import { forLanguage } from '../../../../src/engine/for-language.ts';
import { createPage } from '../../../../src/engine/page-state.ts';
import { bodyClasses } from '../../../../src/engine/template/body-classes.ts';
import { splitAtMain } from '../../../../src/engine/template/holes.ts';
import { inCascadeOrder, type KeyedTag, keyedTag, tagsToHtml } from '../../../../src/html/head.ts';
import { element } from '../../../../src/html/write.ts';
import { labelHtml } from '../../../../src/render/labels.ts';
import { joinRuns, type Segment } from '../../../../src/render/segments.ts';
import type { PageRequest } from '../../../../src/site/request.ts';
import { tagInLayer } from '../../../../src/theme/hosted/tags.ts';
import type { JoinedSheets } from '../../../../src/theme/joined-sheets.ts';
import { SKIP_LINK_STYLE } from '../../../../src/theme/skip-link.ts';
import { oncePer, remembered, rememberedUpTo } from '../../../../src/values/collections.ts';
import type { OpenSite } from '../../project.ts';
import type { Built } from '../../types.ts';
import type { FramedPage } from '../frames.ts';
import type { Assembly } from './assemble.ts';

type Collected = Pick<Assembly, 'mainId' | 'heads' | 'headsKey' | 'feet'>;

interface CommonTags {
	first: KeyedTag[];
	skipLink: KeyedTag[];
}

/** The tags that every page of a block theme has. */
export async function commonTags({ engine }: OpenSite): Promise<Built<CommonTags>> {
	const page = createPage(engine);
	const { icon } = engine.site.settings;
	const image = icon === undefined ? undefined : await engine.images.image(icon, page);
	const first = [
		keyedTag('meta', { name: 'viewport', content: 'width=device-width, initial-scale=1' }),
		...(image ? ['icon', 'apple-touch-icon'].map((rel) => keyedTag('link', { rel, href: image.src })) : []),
		...engine.theme.fontPreloads,
		...engine.theme.scriptTags(page),
	];
	const skipLink = [tagInLayer(SKIP_LINK_STYLE, engine.options.styles.layer)];
	return { value: { first, skipLink }, assets: [...page.assets.names], diagnostics: page.diagnostics };
}

const MOST_MERGED = 500;
const mergedWith = oncePer((_: CommonTags) => new Map<string, KeyedTag[]>());

/** Most lists have the same tags, and then share one head. */
function headOf({ mainId, heads, headsKey }: Collected, language: string, common: CommonTags): KeyedTag[] {
	const merge = (): KeyedTag[] => [...common.first, ...inCascadeOrder(mainId ? [...heads, common.skipLink] : heads)];
	if (headsKey === undefined) return merge();
	return rememberedUpTo(MOST_MERGED, mergedWith(common), `${language} ${mainId} ${headsKey}`, merge);
}

/** What WordPress's template canvas puts around a rendered template. */
export function wholePage(
	whole: Engine,
	request: PageRequest,
	collected: Collected,
	segments: Segment[],
	common: CommonTags,
): FramedPage {
	const engine = forLanguage(whole, request.language);
	const { mainId, feet } = collected;
	const link = { class: 'skip-link screen-reader-text', id: 'wp-skip-link', href: `#${mainId}` };
	const skipLink = mainId ? element('a', link, labelHtml(engine.options, 'Skip to content')) : '';
	const halves = splitAtMain(segments);
	const [header = [], footer = []] = halves ?? [];
	return {
		htmlAttributes: { lang: request.language, dir: engine.theme.isRtl ? 'rtl' : undefined },
		bodyAttributes: { class: bodyClasses(request, engine) },
		head: headOf(collected, request.language, common),
		header: joinRuns([`${skipLink}<div class="wp-site-blocks">`, ...header]),
		main: halves ? undefined : joinRuns(segments),
		footer: joinRuns([...footer, `</div>${tagsToHtml(inCascadeOrder(feet))}`]),
	};
}

const joinedHeads = new WeakMap<KeyedTag[], ReturnType<JoinedSheets['use']>>();

/** A page whose head is complete, with the theme's joined files in place of the sheets that they hold. */
export function withJoinedSheets<Page extends FramedPage>(
	{ value, assets, diagnostics }: Built<Page>,
	joined: JoinedSheets,
): Built<Page> {
	const { head, htmlAttributes } = remembered(joinedHeads, value.head, joined.use);
	return {
		value: { ...value, head, htmlAttributes: { ...value.htmlAttributes, ...htmlAttributes } },
		assets: [...assets, ...joined.assets],
		diagnostics,
	};
}
