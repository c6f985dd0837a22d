import type { PageAssets } from '../../cache/page-assets.ts';
import type { Report } from '../../errors/diagnostic.ts';
import { type KeyedTag, keyedTag } from '../../html/head.ts';
import { needsWordPress, type ThemeScript } from '../../site/rendering.ts';
import { isArray } from '../php/values.ts';
import type { Enqueued, Queue } from '../wordpress/queue.ts';
import type { ThemeCode } from '../wordpress/theme-code.ts';
import { withoutQuery } from './theme-assets.ts';

function timingOf({ options, data }: Enqueued): ThemeScript['timing'] {
	const isLate = isArray(options) ? options.get('in_footer') || options.get('strategy') : options;
	return isLate || data.get('strategy') ? 'deferred' : 'blocking';
}

/** The scripts in a theme's folder that it enqueues for every page. One that depends on any other script has no code. */
export function readScripts({ directory, registered }: ThemeCode): ThemeScript[] {
	const scriptsOf = (queue: Queue, timing?: 'module'): ThemeScript[] => {
		const usable = new Set<string>();
		return queue.resolve().flatMap((item) => {
			const { handle: name, src, deps, before, after } = item;
			if (!directory.locate(withoutQuery(src))) return [];
			const file = withoutQuery(src).endsWith('.js') ? directory.read(withoutQuery(src)) : undefined;
			const code = [...before, file, ...after].join('\n;\n');
			// A module imports what it depends on by a name that only WordPress's import map knows.
			const hasAll = deps.every((it) => usable.has(it) && !timing);
			if (file === undefined || !hasAll || item.data.has('isPartial') || needsWordPress(code)) return { name };
			usable.add(name);
			return { name, code, timing: timing ?? timingOf(item) };
		});
	};
	return [...scriptsOf(registered.scripts), ...scriptsOf(registered.modules, 'module')];
}

/** The tags that load a theme's scripts. */
export function scriptTags(scripts: readonly ThemeScript[], page: { assets: PageAssets; report: Report }): KeyedTag[] {
	return scripts.flatMap(({ name, code, timing }) => {
		if (code !== undefined) {
			const src = page.assets.add(`theme/${name.replace(/[^\w-]+/g, '-').slice(0, 80)}.js`, code);
			return keyedTag('script', { src, type: timing === 'module' ? timing : undefined, defer: timing === 'deferred' });
		}
		page.report({
			code: 'theme-file',
			subject: name,
			message: `The theme's script ${name} needs WordPress, one of its libraries or a file that is missing, so it is left out.`,
			hint: "If the pages need what it does, add a script of your own with an extension's `head`.",
			level: 'note',
		});
		return [];
	});
}
