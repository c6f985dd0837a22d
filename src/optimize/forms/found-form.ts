import type { Element } from 'hast';
import { fieldsOf, fieldValue, nameOf } from '../../html/form-fields.ts';
import { classesOf, stringOf } from '../../html/nodes.ts';
import type { FormPlugin } from './plugin.ts';

export interface FoundForm {
	form: Element;
	plugin?: FormPlugin;
	/** For a service and the report, such as `wpforms-12`. */
	name: string;
	/** The start of a sentence about it. */
	title: string;
}

export function identify(form: Element, plugins: readonly FormPlugin[]): FoundForm {
	const marks = [...classesOf(form), ...fieldsOf(form).map(nameOf)];
	const plugin = plugins.find((it) => marks.some((mark) => it.marks.test(mark)));
	const id = [
		plugin?.idField && fieldValue(form, plugin.idField),
		fieldValue(form, 'form-name'),
		...['name', 'id'].map((it) => stringOf(form, it)),
		fieldValue(form, 'action'),
	]
		.find((it) => it && !it.includes('@'))
		?.slice(0, 80);
	if (!plugin) return { form, name: id ?? 'form', title: id ? `The form "${id}"` : 'A form' };
	const name = [plugin.title.toLowerCase().replaceAll(' ', '-'), id].filter(Boolean).join('-');
	return { form, plugin, name, title: id ? `The form ${id} of ${plugin.title}` : `A form of ${plugin.title}` };
}
