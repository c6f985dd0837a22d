import type { BlockPage } from '../page.ts';
import { unpairedMarkup } from '../text/cut.ts';
import { isKnown, MAX_DEPTH, shortcodesIn } from './names.ts';
import { reportUnknown } from './unknown.ts';

/**
 * Saved markup without the unknown shortcodes that enclose content, which may be for members only. It goes before
 * blocks are parsed, so that it reaches no component's props either. The blocks around it stay whole.
 */
export function withoutGuarded(markup: string, page: BlockPage, depth = 0): string {
	if (page.options.unknownShortcodes !== 'remove' || !markup.includes('[/')) return markup;
	let result = '';
	let done = 0;
	for (const { tag, start, end, content } of shortcodesIn(markup, page)) {
		if (!content) continue;
		if (isKnown(tag, page)) {
			const inner = depth < MAX_DEPTH ? withoutGuarded(markup.slice(content.start, content.end), page, depth + 1) : '';
			result += markup.slice(done, content.start) + inner;
			done = content.end;
		} else {
			reportUnknown(tag, page);
			result += markup.slice(done, start) + unpairedMarkup(markup.slice(content.start, content.end));
			done = end;
		}
	}
	return result + markup.slice(done);
}
