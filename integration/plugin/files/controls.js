// A field for each kind of control.
(({ blockEditor, components, element }, shared) => {
	const { createElement: h, useState } = element;
	const SPACING = { __nextHasNoMarginBottom: true };
	const SIZE = { ...SPACING, __next40pxDefaultSize: true };

	const numberFrom = (text, { isInteger }) => {
		if (text === undefined || text === '' || !Number.isFinite(Number(text))) return undefined;
		return isInteger ? Math.round(Number(text)) : Number(text);
	};

	/** Keeps what is being typed, such as `-` or half of some JSON, until the field is left. */
	function useTyping(shown, onType) {
		const [typed, setTyped] = useState();
		const onChange = (text) => {
			setTyped(text);
			onType(text);
		};
		return { value: typed ?? shown, onChange, onBlur: () => setTyped(undefined) };
	}

	function NumberField({ control, value, onChange }) {
		const { label, help, min, max, isInteger, step = isInteger ? 1 : 'any' } = control;
		const typing = useTyping(String(value ?? ''), (text) => {
			const number = numberFrom(text, control);
			onChange(number === undefined ? number : Math.min(Math.max(number, min ?? -Infinity), max ?? Infinity));
		});
		return h(components.TextControl, { ...SIZE, type: 'number', label, help, min, max, step, ...typing });
	}

	function JsonField({ control: { label, help }, value, onChange }) {
		const [isWrong, setIsWrong] = useState(false);
		const typing = useTyping(JSON.stringify(value, null, 2) ?? '', (text) => {
			try {
				onChange(text.trim() ? JSON.parse(text) : undefined);
				setIsWrong(false);
			} catch {
				setIsWrong(true);
			}
		});
		const onBlur = () => {
			typing.onBlur();
			setIsWrong(false);
		};
		const hint = isWrong ? 'This is not JSON yet, so the last valid value is kept.' : help;
		return h(components.TextareaControl, { ...SPACING, label, help: hint, ...typing, onBlur });
	}

	function ColorField({ control: { label, help }, value, onChange }) {
		const palettes = blockEditor.useSettings('color.palette.theme', 'color.palette.custom');
		const colors = palettes.flatMap((palette) => palette ?? []);
		return h(
			components.BaseControl,
			{ ...SPACING, help },
			h(components.BaseControl.VisualLabel, null, label),
			h(components.ColorPalette, { 'aria-label': label, colors, value, onChange }),
		);
	}

	function RichTextField({ control: { key, label, help }, value, onChange }) {
		const style = { padding: '8px 12px', border: '1px solid #949494', borderRadius: 2 };
		return h(
			components.BaseControl,
			{ ...SPACING, help },
			h(components.BaseControl.VisualLabel, null, label),
			h(blockEditor.RichText, { identifier: key, 'aria-label': label, style, value: value ?? '', onChange }),
		);
	}

	/** Choices go by their index, since these controls give only strings. */
	function choosing({ control: { label, help, choices }, value, onChange }) {
		return {
			label,
			help,
			options: choices.map((choice, index) => ({ value: String(index), label: choice.label })),
			index: String(choices.findIndex((choice) => choice.value === value)),
			onChange: (index) => onChange(choices[index]?.value),
		};
	}

	function SelectField(props) {
		const { index, options, ...rest } = choosing(props);
		const isOptional = index === '-1' || props.fallback === undefined;
		const all = isOptional ? [{ value: '-1', label: '—' }, ...options] : options;
		return h(components.SelectControl, { ...SIZE, ...rest, value: index, options: all });
	}

	function RadioField(props) {
		const { index, ...rest } = choosing(props);
		return h(components.RadioControl, { ...rest, selected: index });
	}

	/** `fieldsOf(item, change, index)` gives the fields of one item. */
	function Items({ control: { label, help }, items, empty, fieldsOf, onChange }) {
		const button = (text, onClick, name = text) =>
			h(components.Button, { variant: 'secondary', size: 'small', 'aria-label': name, onClick }, text);
		const without = (index, count, ...added) => [...items.slice(0, index), ...added, ...items.slice(index + count)];
		const rows = items.map((item, index) => {
			const name = `${label} ${index + 1}`;
			const moveUp = () => onChange(without(index - 1, 2, item, items[index - 1]));
			const actions = h(
				'div',
				{ style: { display: 'flex', gap: 8 } },
				index > 0 && button('Move up', moveUp, `Move up ${name}`),
				button('Remove', () => onChange(without(index, 1)), `Remove ${name}`),
			);
			const fields = fieldsOf(item, (changed) => onChange(without(index, 1, changed)), index);
			const style = {
				display: 'grid',
				gap: 8,
				marginBottom: 8,
				paddingInlineStart: 12,
				borderInlineStart: '2px solid #ddd',
			};
			return h('div', { key: index, role: 'group', 'aria-label': name, style }, fields, actions);
		});
		return h(
			components.BaseControl,
			{ ...SPACING, help },
			h(components.BaseControl.VisualLabel, null, label),
			rows,
			h(
				'div',
				null,
				button('Add', () => onChange([...items, empty]), `Add to ${label}`),
			),
		);
	}

	function ListField({ control, value, onChange }) {
		const fieldsOf = (item, change, index) =>
			control.fields.map((field) =>
				h(shared.fields[field.control], {
					key: field.key,
					// The editor tells its texts apart by this key.
					control: { ...field, key: `${control.key}.${index}.${field.key}` },
					value: item[field.key],
					onChange: (changed) => change({ ...item, [field.key]: changed }),
				}),
			);
		return h(Items, { control, items: value ?? [], empty: {}, fieldsOf, onChange });
	}

	/** The value is the HTML of all the lines. Each keeps its own opening tag. */
	function LinesField({ control, value, onChange }) {
		const { key, lineTag } = control;
		const template = document.createElement('template');
		template.innerHTML = value ?? '';
		const end = `</${lineTag}>`;
		const items = [...template.content.children].map((line) => ({
			start: line.cloneNode().outerHTML.slice(0, -end.length),
			html: line.innerHTML,
		}));
		const fieldsOf = (line, change, index) =>
			h(RichTextField, {
				control: { key: `${key}.${index}`, label: `Line ${index + 1}` },
				value: line.html,
				onChange: (html) => change({ ...line, html }),
			});
		const join = (lines) => onChange(lines.map(({ start, html }) => start + html + end).join(''));
		return h(Items, { control, items, empty: { start: `<${lineTag}>`, html: '' }, fieldsOf, onChange: join });
	}

	shared.fields = {
		text: ({ control: { label, help }, value, onChange }) =>
			h(components.TextControl, { ...SIZE, label, help, value: value ?? '', onChange }),
		textarea: ({ control: { label, help }, value, onChange }) =>
			h(components.TextareaControl, { ...SPACING, label, help, value: value ?? '', onChange }),
		toggle: ({ control: { label, help }, value, onChange }) =>
			h(components.ToggleControl, { ...SPACING, label, help, checked: Boolean(value), onChange }),
		range({ control, value, onChange }) {
			const { label, help, min = 0, max = 100, step = 1 } = control;
			const change = (number) => onChange(numberFrom(number, control));
			return h(components.RangeControl, { ...SIZE, label, help, min, max, step, value, onChange: change });
		},
		number: NumberField,
		json: JsonField,
		list: ListField,
		lines: LinesField,
		color: ColorField,
		'rich-text': RichTextField,
		select: SelectField,
		radio: RadioField,
	};
})(window.wp, window.astroGutenberg);
