// Registers each block with a form for its attributes. The Astro site decides how it looks.
(({ blockEditor, blocks, components, data, domReady, element }, shared) => {
	const { createElement: h, Fragment } = element;
	const FORM = {
		display: 'grid',
		gap: 16,
		padding: 16,
		border: '1px solid #949494',
		borderRadius: 2,
		background: '#fff',
		color: '#1e1e1e',
		font: '13px/1.4 system-ui, sans-serif',
	};

	function fieldsIn(place, { controls, settings }, { attributes, setAttributes }) {
		const fields = controls.filter((control) => control.place === place);
		return fields.map((control) => {
			const { key } = control;
			const fallback = settings.attributes[key].default;
			// A value that is cleared is not saved, and the site then shows the default.
			const onChange = (value) => setAttributes({ [key]: value ?? fallback });
			return h(shared.fields[control.control], { key, control, value: attributes[key], fallback, onChange });
		});
	}

	/** The site migrates an old shape with code that is not here, and that would overwrite what the fields say. */
	function OldShape({ keys, attributes, setAttributes }) {
		const values = keys.map((key) => `${key}: ${JSON.stringify(attributes[key])}`).join(', ');
		const onClick = () => setAttributes(Object.fromEntries(keys.map((key) => [key, undefined])));
		return h(
			Fragment,
			null,
			h('div', null, `This block has older settings, which the site still understands (${values}).`),
			h('div', null, h(components.Button, { variant: 'secondary', onClick }, 'Replace them with the current fields')),
		);
	}

	function InnerBlocks({ options }) {
		const style = { padding: 16, border: '1px dashed #949494', borderTop: 0 };
		const renderAppender = blockEditor.InnerBlocks.ButtonBlockAppender;
		return h('div', blockEditor.useInnerBlocksProps({ style }, { renderAppender, ...options }));
	}

	function Edit({ block, ...props }) {
		const { title } = block.settings;
		const { clientId, attributes } = props;
		const count = data.useSelect((select) => select('core/block-editor').getBlockCount(clientId), [clientId]);
		const oldKeys = block.oldKeys.filter((key) => attributes[key] !== undefined);
		const isOld = oldKeys.length > 0;
		const sidebar = isOld ? [] : fieldsIn('sidebar', block, props);
		const panel = h(components.PanelBody, { title }, h('div', { style: { display: 'grid', gap: 16 } }, sidebar));
		const form = isOld ? h(OldShape, { keys: oldKeys, ...props }) : fieldsIn('block', block, props);
		return h(
			'div',
			blockEditor.useBlockProps(),
			sidebar.length > 0 && h(blockEditor.InspectorControls, null, panel),
			h('div', { style: FORM }, h('strong', null, title), form),
			(block.innerBlocks || count > 0) && h(InnerBlocks, { options: block.innerBlocks }),
		);
	}

	// After every other script, so that a block which one of them registers stays its own.
	domReady(() => {
		for (const block of shared.blocks.filter(({ name }) => !blocks.getBlockType(name))) {
			const edit = (props) => h(Edit, { ...props, block });
			blocks.registerBlockType(block.name, { ...block.settings, ...shared.markupSettings(block), edit });
		}
	});
})(window.wp, window.astroGutenberg);
