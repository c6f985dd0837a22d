// What an incremental build must know of the user's code, so that no page is kept that would now come out differently.
import { resolve } from 'node:path';
import type { IntegrationResolvedRoute } from 'astro';
import type { Declaration, Expression, Node, Program, Statement } from 'estree';
import { hashOf } from '../../src/values/hash.ts';
import { type Span, splice } from '../../src/values/splice.ts';
import { reachedFrom } from './module-graph.ts';
import { COMPONENTS_MODULE, ownFile, TEMPLATES_MODULE, type VitePlugin } from './virtual-modules.ts';

const CONTENT = 'astro-gutenberg/content';
const KEPT_CONTENT = '\0astro-gutenberg/kept-content';
const QUERIES = ['getEntries', 'getEntry', 'getTerms', 'getAuthors', 'getAdjacent', 'getRelated', 'getSite'];
const COLLECTIONS_DATA = '\0astro:data-layer-content';
const EXPORT = 'getStaticPaths';

type Edit = Span & { text: string };

const quote = JSON.stringify;
/** Its callers need no types of `estree`, which a user may not have installed. */
const bodyOf = (program: unknown): Program['body'] => (program as Program).body;
const spanOf = (node: Node): Span => node as Node & Span;

/** `code` with its `getStaticPaths` wrapped in `withContentKeys`. No line moves, so the source map stays true. */
export function withWrappedPaths(code: string, program: unknown): string | undefined {
	const wrapped = (local: string, edit: Edit, imports = ''): string => `${splice(code, [edit])}
${imports}import { withContentKeys as $$withContentKeys } from ${quote(ownFile('runtime/static-paths.js'))};
const $$keyedPaths = $$withContentKeys(${local});
export { $$keyedPaths as ${EXPORT} };`;
	for (const node of bodyOf(program).filter((it) => it.type === 'ExportNamedDeclaration')) {
		const { declaration, specifiers, source } = node;
		const names = declaration ? namesIn(declaration) : [];
		if (declaration && names.includes(EXPORT)) {
			const [{ start }, others] = [spanOf(node), names.filter((name) => name !== EXPORT)];
			return wrapped(
				EXPORT,
				{ start, end: start + 'export'.length, text: '      ' },
				`export { ${others.join(', ')} };\n`,
			);
		}
		const specifier = specifiers.find(({ exported }) => exported.type === 'Identifier' && exported.name === EXPORT);
		if (specifier?.local.type !== 'Identifier') continue;
		const { name } = specifier.local;
		const edit = { start: spanOf(specifier).start, end: spanOf(specifier).end, text: `${name} as $$ownPaths` };
		return source
			? wrapped('$$ownPaths', edit, `import { ${edit.text} } from ${quote(source.value)};\n`)
			: wrapped(name, edit);
	}
	return undefined;
}

function namesIn(declaration: Declaration): string[] {
	const ids =
		declaration.type === 'VariableDeclaration' ? declaration.declarations.map(({ id }) => id) : [declaration.id];
	const names = ids.flatMap((id) => (id.type === 'Identifier' ? id.name : []));
	return names.length === ids.length ? names : [];
}

/** Whether a module has a variable that could hold a query's answer from one page to the next. */
export function canKeepAnswers(program: unknown): boolean {
	const isConstant = (value: Expression | null | undefined): boolean =>
		/^(?:Literal|TemplateLiteral|(?:Arrow)?FunctionExpression)$/.test(value?.type ?? '');
	return bodyOf(program).some((node) => {
		const statement = (node.type === 'ExportNamedDeclaration' ? node.declaration : node) as Statement | null;
		if (statement?.type === 'ClassDeclaration') return true;
		if (statement?.type !== 'VariableDeclaration') return false;
		return statement.kind !== 'const' || !statement.declarations.every(({ init }) => isConstant(init));
	});
}

function withKeptContent(code: string, program: unknown): string {
	const sources = bodyOf(program).flatMap((node) =>
		'source' in node && node.source?.value === CONTENT ? node.source : [],
	);
	return splice(
		code,
		sources.map((it) => ({ start: spanOf(it).start, end: spanOf(it).end, text: quote(KEPT_CONTENT) })),
	);
}

const keptContentSource = (): string => `import * as content from ${quote(CONTENT)};
import { forAnyPage } from ${quote(ownFile('runtime/current-asker.js'))};
${QUERIES.map((name) => `export const ${name} = forAnyPage(content.${name});`).join('\n')}`;

export interface UserModules {
	plugin: VitePlugin;
	/** A digest of all content collections, if our pages' layout, templates or components can read them. Astro's keys leave them out. */
	collections(): string;
}

export function watchUserModules(root: string, routes: () => readonly IntegrationResolvedRoute[]): UserModules {
	let collections = '';
	const isRoute = (id: string): boolean =>
		routes().some(({ origin, entrypoint }) => origin === 'project' && resolve(root, entrypoint) === resolve(id));
	const plugin: VitePlugin = {
		name: 'astro-gutenberg:incremental',
		enforce: 'post',
		resolveId: (id) => (id === KEPT_CONTENT ? id : undefined),
		load: (id) => (id === KEPT_CONTENT ? keptContentSource() : undefined),
		transform(given, id, options) {
			if (!options?.ssr || /^\0|\?/.test(id)) return undefined;
			let code = given;
			// A component's variables last for one page.
			if (code.includes(CONTENT) && !/\.(?:astro|mdx)$/.test(id)) {
				const program = this.parse(code);
				if (canKeepAnswers(program)) code = withKeptContent(code, program);
			}
			if (code.includes(EXPORT) && isRoute(id)) code = withWrappedPaths(code, this.parse(code)) ?? code;
			return code === given ? undefined : { code, map: null };
		},
		buildEnd() {
			const reached = reachedFrom(this, [`\0${TEMPLATES_MODULE}`, `\0${COMPONENTS_MODULE}`]);
			if (reached.includes(COLLECTIONS_DATA)) collections = hashOf(this.getModuleInfo(COLLECTIONS_DATA)?.code ?? '');
		},
	};
	return { plugin, collections: () => collections };
}
