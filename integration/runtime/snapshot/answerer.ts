/** Answers on-demand pages from what the build wrote, with no source, no engine and no disk to write. */
import type { Content } from '../../../src/engine/engine.ts';
import type { ErrorCode } from '../../../src/errors/codes.ts';
import { GutenbergError } from '../../../src/errors/error.ts';
import type { Entry } from '../../../src/extensions/views.ts';
import type { Image } from '../../../src/optimize/images/index.ts';
import { tagNamed } from '../../../src/values/language-tag.ts';
import type { ThemedPage } from '../../publish/frames/frames.ts';
import type { Answerer, Call, Host } from '../../publish/host.ts';
import { answerQueries, type Queries } from '../../publish/queries/answers.ts';
import type { Catalogue } from '../../publish/queries/catalogue.ts';
import { logWarning } from '../../publish/queries/log-warning.ts';
import { createSelector, type Selector } from '../../publish/queries/selector.ts';
import type { Chrome } from '../../publish/types.ts';
import { routeAt, routeOf } from '../../publish/urls.ts';
import { type About, anyPageIn, keys, TITLE } from './keys.ts';
import type { Reading, Tables } from './tables.ts';

type Calls = Omit<Host, 'routes' | 'page' | 'staticContent' | keyof Queries>;

function need<Value>(value: Value | undefined, message: string, hint: string, code: ErrorCode = 'not-in-site'): Value {
	if (value === undefined) throw new GutenbergError(code, message, hint);
	return value;
}

/** `engine` renders what no build can know: markup that a request makes, and drafts. */
export function answerFromSnapshot(tables: Tables, engine?: Answerer): Answerer {
	const about = async (): Promise<About> => (await tables.get<About>('site', 'about')) as About;
	const published = <Value>(value: Value | undefined, id: number): Value =>
		need(value, `No published entry has the id ${id}.`, 'Pass an entry from getEntries() or getCollection().');

	let selector: Selector | undefined;
	async function query({ method, input }: Call<keyof Queries>): Promise<unknown> {
		selector ??= createSelector((await tables.get('entries', 'catalogue')) as Catalogue, logWarning);
		const reading: Reading = new Map();
		const entryOf = async (id: number): Promise<Entry> =>
			published(await tables.get<Entry>('entries', `${id}`, reading), id);
		return Reflect.apply(answerQueries(() => selector as Selector, entryOf)[method], undefined, input);
	}

	async function frameAt<Value>(pathname: string, keyOf: (route: string) => string): Promise<Value | undefined> {
		const { base, sections } = await about();
		const route = routeAt(pathname, base);
		const section = sections.find((it) => `${route}/`.startsWith(`${it}/`)) ?? '';
		return (await tables.get('frames', keyOf(route))) ?? tables.get('frames', keyOf(anyPageIn(section)));
	}

	const calls: Calls = {
		async chrome(name) {
			const { languages } = await about();
			const tag = name == null ? languages[0]?.tag : tagNamed(name, languages);
			const hint = `It has ${languages.map((it) => it.tag).join(', ')}.`;
			const chrome = await tables.get<Chrome>('site', keys.chrome(tag ?? ''));
			return need(chrome, `The site has no language ${JSON.stringify(name)}.`, hint);
		},
		async content(id, path) {
			const content = await tables.get<Content>('content', keys.content(id, path && routeOf(path)));
			if (path === undefined) return published(content, id);
			return need(
				content,
				`The entry with the id ${id} has no page at ${path}.`,
				'Give <Content> one of `entry.paths`.',
			);
		},
		async markup(markup, id) {
			const index = (await tables.get<string[]>('site', 'markup'))?.indexOf(markup) ?? -1;
			const content = await tables.get<Content>('markup', keys.markup(index, id));
			if (index >= 0 && id !== undefined) return published(content, id);
			return need(
				content,
				'The build did not find this use of <Blocks>, so its markup was not rendered for the server.',
				"Import it from 'astro-gutenberg/components'.",
				'incomplete-deployment',
			);
		},
		async around(pathname, title) {
			const found = await frameAt<ThemedPage>(pathname, (route) => keys.around(route, title !== ''));
			const page = need(
				found,
				"The build did not find this use of <ThemeLayout>, so the server lacks the theme's header and footer.",
				"Import it from 'astro-gutenberg/components'.",
				'incomplete-deployment',
			);
			if (title === '' || page.title.includes(TITLE)) return { ...page, title: page.title.replace(TITLE, () => title) };
			const { withTypography } = await import('./typography.ts');
			const { locale } = (await about()).languages.find(({ tag }) => tag === page.htmlAttributes.lang) ?? {};
			const placeholder = new RegExp(TITLE.replace("'", '.'));
			return { ...page, title: page.title.replace(placeholder, () => withTypography(title, locale)) };
		},
		async part(slug, pathname) {
			const part = await frameAt<Content>(pathname, (route) => keys.part(route, slug));
			const message = `<TemplatePart> asks for "${slug}", but the theme has no part of that name.`;
			return need(part, message, 'Give the slug of one of its parts, such as "header".');
		},
		// An image that cannot be optimised keeps its URL.
		image: async (source) =>
			(await tables.get<Image>('images', JSON.stringify(source))) ??
			(typeof source === 'string' && source ? { src: source, alt: '' } : undefined),
	};

	async function isForEngine({ method, input, pathname }: Parameters<Answerer>[0]): Promise<boolean> {
		if (method === 'preview' || pathname?.includes('/_preview/')) return true;
		return method === 'markup' && !(await tables.get<unknown[]>('site', 'markup'))?.includes(input[0]);
	}

	return async (call) => {
		if (engine && (await isForEngine(call))) return engine(call);
		if (!(call.method in calls)) return query(call as Call<keyof Queries>);
		return Reflect.apply(calls[call.method as keyof Calls], undefined, call.input);
	};
}
