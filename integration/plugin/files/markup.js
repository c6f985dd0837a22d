// A block's HTML. There is no `save` function to match, so a block keeps the HTML that it was saved with, which is
// therefore always valid, and an edit changes only the part that it concerns.
(({ blockEditor, blocks, element, hooks }, shared) => {
	const { createElement: h } = element;
	/** The attribute that carries `{ html, values }`: what was saved, and the attributes that it stood for. */
	const SAVED = 'astroGutenbergSaved';
	/** Stands for an inner block. */
	const SLOT = '<!--astro-gutenberg-slot-->';

	/** Nothing in a template loads or runs. */
	function parse(html) {
		const template = document.createElement('template');
		template.innerHTML = html;
		return template;
	}

	/** Adds the element that a new block would have for the selector, with those around it. */
	function addElement(root, skeleton, selector) {
		const wanted = parse(skeleton).content.querySelector(selector);
		if (!wanted?.parentElement) return root.firstElementChild;
		let branch = wanted.cloneNode();
		for (let outer = wanted.parentElement; outer.parentElement; outer = outer.parentElement) {
			const parent = outer.cloneNode();
			parent.append(branch);
			branch = parent;
		}
		root.firstElementChild.append(branch);
		if (root.querySelector(selector)) return root.querySelector(selector);
		// The selector asks something of the wrapper too.
		const wrapper = parse(skeleton).content.firstElementChild.cloneNode();
		branch.replaceWith(wrapper);
		wrapper.append(branch);
		return root.querySelector(selector);
	}

	function writeValue(template, skeleton, { source, selector, attribute }, value) {
		const root = template.content;
		const whole = source === 'text' ? (root.firstElementChild ?? template) : template;
		const target = selector ? (root.querySelector(selector) ?? addElement(root, skeleton, selector)) : whole;
		if (!target) return;
		if (source === 'attribute') {
			if (value === undefined || value === null || value === false) target.removeAttribute(attribute);
			else target.setAttribute(attribute, value === true ? '' : value);
			return;
		}
		const slots = SLOT.repeat(target.innerHTML.split(SLOT).length - 1);
		const text = document.createElement('div');
		text.textContent = value ?? '';
		target.innerHTML = (source === 'text' ? text.innerHTML : (value ?? '')) + slots;
	}

	/** An element with the classes, styles and id that supports give a block with these attributes. */
	function supported(type, attributes) {
		const props = hooks.applyFilters('blocks.getSaveContent.extraProps', {}, type, attributes);
		return parse(element.renderToString(h('div', props))).content.firstElementChild;
	}

	const declarations = (node) => (node.getAttribute('style') ?? '').match(/(?:\([^()]*\)|[^;])+/g) ?? [];

	function writeSupports(root, before, after) {
		for (const name of new Set([...before.getAttributeNames(), ...after.getAttributeNames()])) {
			if (name === 'class') {
				root.classList.remove(...before.classList);
				root.classList.add(...after.classList);
			} else if (name === 'style') {
				const property = (text) => text.split(':')[0].trim();
				const replaced = [...declarations(before), ...declarations(after)].map(property);
				const kept = declarations(root).filter((text) => !replaced.includes(property(text)));
				root.setAttribute('style', [...kept, ...declarations(after)].join(';'));
			} else if (after.hasAttribute(name)) root.setAttribute(name, after.getAttribute(name));
			else root.removeAttribute(name);
		}
		if (!root.getAttribute('style')) root.removeAttribute('style');
	}

	/** The block's own HTML, with slots. */
	function ownHtml({ name, settings, skeleton }, attributes) {
		const type = blocks.getBlockType(name);
		const { html = '', values = {} } = attributes[SAVED] ?? {};
		const changed = Object.entries(settings.attributes).filter(
			([key, { source }]) => ['attribute', 'text', 'html'].includes(source) && attributes[key] !== values[key],
		);
		const [before, after] = [supported(type, values), supported(type, attributes)];
		if (changed.length === 0 && before.outerHTML === after.outerHTML) return html;

		let template = parse(html);
		if (!template.content.firstElementChild && skeleton) {
			// Every other value of supports is in the block's comment.
			if (changed.length === 0 && !after.id) return html;
			template = parse(skeleton);
			const root = template.content.firstElementChild;
			root.insertAdjacentHTML('beforeend', html.trim());
		}
		for (const [key, definition] of changed) writeValue(template, skeleton, definition, attributes[key]);
		if (skeleton) writeSupports(template.content.firstElementChild, before, after);
		return template.innerHTML;
	}

	/** Each inner block goes in its old place, and those that were added go in the last, or at the wrapper's end. */
	function withInnerBlocks(html, innerBlocks) {
		const end = /<\/[a-z][\w-]*>\s*$/i.exec(html)?.index ?? html.length;
		const [first, ...rest] = html.includes(SLOT) ? html.split(SLOT) : [html.slice(0, end), html.slice(end)];
		const filled = rest.map((piece, index) => {
			const own = innerBlocks.slice(index, index === rest.length - 1 ? undefined : index + 1);
			return blocks.serialize(own, { isInnerBlocks: true }) + piece;
		});
		return first + filled.join('');
	}

	function save(block, { attributes, innerBlocks = [] }) {
		const html = ownHtml(block, attributes);
		if (Array.isArray(innerBlocks)) return h(element.RawHTML, null, withInnerBlocks(html, innerBlocks));
		// The editor passes an element when it looks for footnotes, and deletes those that it does not find.
		return h('div', null, h(blockEditor.RichText.Content, { value: html.replaceAll(SLOT, '') }), innerBlocks);
	}

	/** The editor drops what a comment holds under another name or type than the definition's. The site may still read it. */
	function keepSaved(attributes, type, html, comment) {
		if (!Object.hasOwn(type.attributes ?? {}, SAVED)) return attributes;
		const values = { ...attributes, [SAVED]: undefined };
		for (const [key, value] of Object.entries(comment ?? {})) {
			if (key in Object.prototype) continue;
			type.attributes[key] ??= {};
			if (!type.attributes[key].source) values[key] = value;
		}
		return { ...values, [SAVED]: { html: typeof html === 'string' ? html : '', values } };
	}

	/** Only a deprecation is told where the inner blocks stood, after the block has been found valid. It never applies. */
	function notePlaces({ settings }, comment, { blockNode, block: { attributes } }) {
		const html = blockNode.innerContent.map((piece) => piece ?? SLOT).join('');
		if (blockNode.innerContent.includes(null)) attributes[SAVED] = { ...attributes[SAVED], html: html.trim() };
		// An attribute may have moved from the comment into the markup, where the next save puts it.
		for (const [key, { source, selector }] of Object.entries(settings.attributes)) {
			const isMoved = source && Object.hasOwn(comment ?? {}, key) && selector;
			if (isMoved && !parse(html).content.querySelector(selector)) attributes[key] = comment[key];
		}
		return false;
	}

	hooks.addFilter('blocks.getBlockAttributes', 'astro-gutenberg/keep-saved', keepSaved, 100);

	/** The settings of a block type that concern its HTML. */
	shared.markupSettings = (block) => ({
		// An attribute with a source is never written to the comment.
		attributes: { ...block.settings.attributes, [SAVED]: { source: 'raw' } },
		save: (props) => save(block, props),
		deprecated: [{ isEligible: (comment, _inner, parsed) => notePlaces(block, comment, parsed), save: () => null }],
	});
})(window.wp, window.astroGutenberg);
