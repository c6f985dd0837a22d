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
		color: ColorField,
		'rich-text': RichTextField,
		select: SelectField,
		radio: RadioField,
	};
})(window.wp, window.astroGutenberg);
