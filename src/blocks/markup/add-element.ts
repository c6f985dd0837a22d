import type { HtmlElement } from '../../html/html-element.ts';
import { classNames, element } from '../../html/write.ts';

/** The parts of a selector's first alternative, outermost first. */
function stepsOf(selector: string): string[] {
	const [first = ''] = selector.replace(/:[\w-]+(\([^()]*\))?/g, '').split(',');
	return first.split(/[\s>]+/).filter(Boolean);
}

/** An element that matches one step of a selector, such as `a.button[download]`. */
export function elementFor(step: string, content = '', extraClass?: string): string {
	const classes = [...step.replace(/\[.*?\]/g, '').matchAll(/\.([\w-]+)/g)].map(([, name]) => name);
	const tag = /^[a-z][\w-]*/i.exec(step)?.[0] ?? (/caption/.test(step) ? 'figcaption' : 'div');
	const attributes = [...step.matchAll(/\[([\w-]+)(?:.?=["']?([^\]"']*)["']?)?\]/g)];
	const named = Object.fromEntries(attributes.map(([, name, value]) => [name, value ?? true]));
	// The editor gives every caption this class.
	return element(
		tag,
		{ class: classNames(extraClass, ...classes, tag === 'figcaption' && 'wp-element-caption'), ...named },
		content,
	);
}

/** The HTML with an element that the selector matches, put inside as much of the selector as is already there. */
export function addElement(html: string, scope: HtmlElement, selector: string): string {
	const steps = stepsOf(selector);
	const first = scope.select('figure.wp-block-pullquote > blockquote') ?? scope.children[0];
	let parent = scope.tag || !first || first.isVoid ? scope : first;
	if (/^t(head|body|foot)$/.test(steps[0] ?? '')) parent = scope.select('table') ?? parent;
	while (steps.length > 1) {
		const found = scope.select(steps[0] as string);
		if (!found) break;
		parent = found;
		steps.shift();
	}
	// A link around nothing shows nothing, so it goes around the image, as the editor's does.
	const wrapped = steps.join() === 'a' ? parent.children.find(({ tag }) => tag === 'img') : undefined;
	const caption = parent.children.find(({ tag }) => tag === 'figcaption');
	const next = steps[0] === 'thead' ? parent.children[0] : caption;
	const start = (wrapped ?? next)?.start ?? parent.contentEnd;
	const end = wrapped?.end ?? start;
	const added = steps.reduceRight((content, step) => elementFor(step, content), html.slice(start, end));
	return html.slice(0, start) + added + html.slice(end);
}
