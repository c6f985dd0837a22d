import { classNames, element, escapeHtml } from '../html/write.ts';
import type { BlockScope } from '../render/page.ts';
import { wrapperAttributes } from '../render/supports/index.ts';
import { numberOf, recordOf, textOf } from './saved-attributes.ts';

type ClassName = string | false | undefined;

/** A dynamic block's outer element, with its supports. */
export function wrap(scope: BlockScope, tagName: string, innerHtml: string, ...classes: ClassName[]): string {
	return element(tagName, wrapperAttributes(scope, { class: classNames(...classes) }), innerHtml);
}

/** As `wrap`, with the two classes that most blocks of text add for themselves. */
export function wrapText(scope: BlockScope, tagName: string, innerHtml: string, ...classes: ClassName[]): string {
	return wrap(scope, tagName, innerHtml, ...classes, textAlignClass(scope), linkColorClass(scope));
}

/** For the `textAlign` attribute that blocks had before alignment became a support. */
export function textAlignClass(scope: BlockScope): ClassName {
	const alignment = textOf(scope, 'textAlign');
	return alignment && `has-text-align-${alignment}`;
}

export function linkColorClass({ attributes }: BlockScope): ClassName {
	const link = recordOf(recordOf(recordOf(attributes.style).elements).link);
	return (recordOf(link.color).text ?? undefined) !== undefined && 'has-link-color';
}

/** The tag for a `level` attribute, where 0 is a paragraph. */
export function headingTag(scope: BlockScope): string {
	const level = Math.trunc(numberOf(scope, 'level') ?? 0);
	return level >= 1 && level <= 6 ? `h${level}` : 'p';
}

/** A name as an element's content. Its quotation marks stay bare, so that they get WordPress's typography. */
export function nameHtml(text: string): string {
	return escapeHtml(text).replaceAll('&quot;', '"');
}

/** Text as `esc_html` leaves it, which WordPress's typography gives no curly quotes. */
export function straightHtml(text: string): string {
	return escapeHtml(text).replaceAll("'", '&#039;');
}
