import { markVolatile } from '../cache/inputs.ts';
import { ExtensionError } from '../errors/user-code.ts';
import type { Site } from '../site/model.ts';
import { restFieldKey } from '../site/source-rules.ts';
import { asObject } from '../values/json.ts';
import { builtInExtensions } from './built-in.ts';
import type { Extension } from './define-extension.ts';

type Wrap = (run: () => unknown, path: string) => unknown;

/** A copy of plain data in which `wrap` makes each call of each function. `change` edits the arguments. */
function wrapFunctions<Value>(value: Value, wrap: Wrap, change = (input: unknown) => input, path = ''): Value {
	if (typeof value === 'function') {
		return function (this: unknown, ...input: unknown[]): unknown {
			return wrap(() => value.apply(this, input.map(change)), path.slice(1));
		} as Value;
	}
	const inner = (item: unknown, key: unknown): unknown => wrapFunctions(item, wrap, change, `${path}.${key}`);
	if (Array.isArray(value)) return value.map((item, index) => inner(item, item?.name ?? index)) as Value;
	if (typeof value !== 'object' || value === null || Object.getPrototypeOf(value) !== Object.prototype) return value;
	return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, inner(item, key)])) as Value;
}

/** What a function reads (its imports, a file, a server) cannot be known, so a page that calls one is rendered in every build. */
function callUncached(run: () => unknown): unknown {
	markVolatile();
	return run();
}

/** Runs a part of an extension: it is named in what that throws, and it is cached only with a key. */
export function callExtension<Result>({ name, cacheKey }: Extension, hook: string, run: () => Result): Result {
	const fail = (cause: unknown): never => {
		throw new ExtensionError(name, hook, cause);
	};
	if (cacheKey === undefined) markVolatile();
	try {
		const result = run();
		return result instanceof Promise ? (result.catch(fail) as Result) : result;
	} catch (cause) {
		return fail(cause);
	}
}

/** Gives an argument that has `site` one that reads only the protected meta which the extension names. */
function withOwnSite({ source }: Extension): (input: unknown) => unknown {
	const named = new Set([...(source?.meta ?? []), ...(source?.restFields ?? []).map(restFieldKey)]);
	const views = new WeakMap<Site, Site>();
	return (input) => {
		const site = asObject(input).site as Site | undefined;
		if (typeof site?.protectedMeta !== 'function') return input;
		const protectedMeta: Site['protectedMeta'] = (id, key) =>
			named.has(key) ? site.protectedMeta(id, key) : undefined;
		if (!views.has(site)) views.set(site, { ...site, protectedMeta });
		return { ...asObject(input), site: views.get(site) };
	};
}

function guarded(extension: Extension): Extension {
	// unified tells plugins apart by their identity. The rehype pass calls them through `callExtension`.
	const { rehypePlugins, ...hooks } = extension;
	const wrap: Wrap = (run, hook) => callExtension(extension, hook, run);
	return { ...wrapFunctions(hooks, wrap, withOwnSite(extension)), rehypePlugins };
}

type Extendable = Required<Pick<Extension, 'blocks' | 'shortcodes' | 'rehypePlugins'>> & {
	extensions: Extension[];
	acf: string[];
	source?: unknown;
};

/** The options with the built-in extensions before the user's, and the blocks and shortcodes of all among the user's own. */
export function withExtensions<Options extends Extendable>(given: Options): Options {
	const { source, rehypePlugins, extensions: users, ...rest } = given;
	const own = wrapFunctions(rest, callUncached);
	const extensions = [...builtInExtensions(given.acf), ...users.map(guarded)];
	return {
		...given,
		...own,
		extensions,
		blocks: [...extensions.flatMap(({ blocks = [] }) => blocks), ...own.blocks],
		shortcodes: Object.assign({}, ...extensions.map(({ shortcodes }) => shortcodes), own.shortcodes),
	};
}
