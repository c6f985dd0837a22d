import { markVolatile } from '../cache/inputs.ts';
import { ExtensionError, withoutWaiting } from '../errors/user-code.ts';
import type { Site } from '../site/model.ts';
import { publicMeta } from '../site/privacy.ts';
import type { SourceEntry } from '../site/source.ts';
import { keysNamedBy } from '../site/source-rules.ts';
import { remembered } from '../values/collections.ts';
import { asObject, isPlainObject } from '../values/json.ts';
import { builtInExtensions } from './built-in.ts';
import type { Extension } from './define-extension.ts';

/** Makes one call of the function at `path`. `run` takes the arguments that the function is to get. */
type Wrap = (run: (input: unknown[]) => unknown, input: unknown[], path: string) => unknown;

/** A copy of plain data in which `wrap` makes each call of each function. A method keeps its own object as `this`. */
function wrapFunctions<Value>(value: Value, wrap: Wrap, path = '', holder?: unknown): Value {
	if (typeof value === 'function') {
		return ((...input: unknown[]) => wrap((given) => value.apply(holder, given), input, path.slice(1))) as Value;
	}
	const inner = (item: unknown, key: unknown): unknown => wrapFunctions(item, wrap, `${path}.${key}`, value);
	if (Array.isArray(value)) return value.map((item, index) => inner(item, item?.name ?? index)) as Value;
	if (!isPlainObject(value)) return value;
	return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, inner(item, key)])) as Value;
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

/** Gives an argument that has `site` one whose `protectedMeta` reads only the keys that pass the test. */
function siteLimiter(mayRead: (key: string) => boolean): (argument: unknown) => unknown {
	const views = new WeakMap<Site, Site>();
	const viewOf = (site: Site): Site => ({
		...site,
		protectedMeta: (id, key) => (mayRead(key) ? site.protectedMeta(id, key) : undefined),
		extensionData: () => undefined,
	});
	return (argument) => {
		const site = asObject(argument).site as Site | undefined;
		return typeof site?.protectedMeta === 'function'
			? { ...asObject(argument), site: remembered(views, site, viewOf) }
			: argument;
	};
}

const SYNCHRONOUS = /^(?:source\.|prepareBlock$|bindings\..*\.has$)/;

/** A user's extension, whose functions are called through `callExtension` and see no protected meta but their own. */
function guarded(extension: Extension): Extension {
	const named = keysNamedBy(extension);
	const limit = siteLimiter((key) => named.includes(key));
	const withOwnMeta = ({ id, type, meta = {} }: Partial<SourceEntry>): Partial<SourceEntry> => ({
		id,
		type,
		meta: publicMeta(meta, named),
	});
	const wrap: Wrap = (run, input, hook) =>
		callExtension(extension, hook, () => {
			const given = hook === 'source.hiddenFrom' ? input.with(0, withOwnMeta(asObject(input[0]))) : input.map(limit);
			return SYNCHRONOUS.test(hook) ? withoutWaiting('It', run(given)) : run(given);
		});
	// unified tells plugins apart by their identity. The rehype pass calls them through `callExtension`.
	return { ...wrapFunctions({ ...extension, rehypePlugins: [] }, wrap), rehypePlugins: extension.rehypePlugins };
}

type Extendable = Required<Pick<Extension, 'blocks' | 'shortcodes' | 'rehypePlugins'>> & {
	extensions: Extension[];
	acf: string[];
	source?: unknown;
};

/** The options with the built-in extensions before the user's, and the blocks and shortcodes of all among the user's own. */
export function withExtensions<Options extends Extendable>(given: Options): Options {
	const { source, rehypePlugins, extensions: users, ...rest } = given;
	const reserved = users.flatMap(keysNamedBy);
	const limit = siteLimiter((key) => !reserved.includes(key));
	const own = wrapFunctions(rest, (run, input) => {
		// What a function reads (its imports, a file, a server) cannot be known, so a page that calls one is never cached.
		markVolatile();
		return run(reserved.length > 0 ? input.map(limit) : input);
	});
	const extensions = [...builtInExtensions(given.acf), ...users.map(guarded)];
	return {
		...given,
		...own,
		extensions,
		blocks: [...extensions.flatMap(({ blocks = [] }) => blocks), ...own.blocks],
		shortcodes: Object.assign({}, ...extensions.map(({ shortcodes }) => shortcodes), own.shortcodes),
	};
}
