import { routeOf } from '../publish/urls.ts';
import { ask } from './bridge.ts';
import { type Asker, askingAs } from './current-asker.ts';

interface StaticPath {
	params?: Record<string, unknown>;
	props?: unknown;
	cacheKey?: unknown;
}

type GetStaticPaths = (options?: { routePattern?: string }) => unknown;

/**
 * Wraps the `getStaticPaths` of a user's route in an incremental build. A `cacheKey` of theirs cannot know what the page will ask
 * while it renders, nor all that an entry in its props is made of, so it gets an ending that changes with those.
 */
export function withContentKeys(getStaticPaths: GetStaticPaths): GetStaticPaths {
	return async (options) => {
		const asker: Asker = { page: null };
		const paths = await askingAs(asker, () => getStaticPaths(options));
		const pattern = options?.routePattern;
		if (!pattern || !Array.isArray(paths)) return paths;
		const keyed = (paths as (StaticPath | undefined)[]).filter((it): it is StaticPath => it?.cacheKey !== undefined);
		if (keyed.length === 0) return paths;
		const pages = [];
		for (const { params, props } of keyed) {
			pages.push({ route: routeWith(params ?? {}, pattern), digest: asker.hasAsked ? await digestOf(props) : '' });
		}
		const endings = await ask('keys', pages);
		const keys = new Map(keyed.map((path, index) => [path, `${path.cacheKey} ${endings[index] ?? ''}`]));
		return paths.map((path) => (keys.has(path) ? { ...path, cacheKey: keys.get(path) } : path));
	};
}

function routeWith(params: Record<string, unknown>, pattern: string): string {
	const path = pattern.replace(/\[(?:\.\.\.)?([^[\]]+)\]/g, (_, name: string) => String(params[name] ?? ''));
	return routeOf(path.replace(/\/{2,}/g, '/'));
}

async function digestOf(props: unknown): Promise<string> {
	const spelt = (_key: string, value: unknown): unknown =>
		value instanceof Map || value instanceof Set ? [...value] : value;
	try {
		const hash = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(JSON.stringify(props ?? null, spelt)));
		return btoa(String.fromCharCode(...new Uint8Array(hash, 0, 18)));
	} catch {
		// Props that JSON cannot hold may have changed.
		return crypto.randomUUID();
	}
}
