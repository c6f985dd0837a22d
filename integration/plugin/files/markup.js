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

	const topOf = (scope) => (scope instanceof DocumentFragment ? scope.firstElementChild : scope);
	const isSame = (one, other) => JSON.stringify(one ?? []) === JSON.stringify(other ?? []);
	const slotsIn = (node) => SLOT.repeat(node.innerHTML.split(SLOT).length - 1);

	/** Adds the element that the model has for the selector, with those around it. A scope is the whole block, or an item. */
	function addElement(scope, model, selector) {
		const wanted = model?.querySelector(selector);
		if (!wanted || !topOf(scope)) return undefined;
		if (wanted === topOf(model)) return topOf(scope);
		let branch = wanted.cloneNode();
		let parent = topOf(scope);
		for (let outer = wanted.parentElement; outer !== topOf(model); outer = outer.parentElement) {
			const saved = parent.querySelector([outer.localName, ...outer.classList].map(CSS.escape).join('.'));
			if (saved) {
				parent = saved;
				break;
			}
			const around = outer.cloneNode();
			around.append(branch);
			branch = around;
		}
		parent.append(branch);
		if (scope.querySelector(selector)) return scope.querySelector(selector);
		// The selector asks something of the wrapper too.
		const wrapper = topOf(model).cloneNode();
		branch.replaceWith(wrapper);
		wrapper.append(branch);
		return scope.querySelector(selector);
	}

	/** Each item is written into its own element, and further items into copies of the last. */
	function writeItems(scope, model, { selector, query }, items) {
		const elements = [...scope.querySelectorAll(selector)];
		if (elements.length === 0 && items.length > 0) elements.push(addElement(scope, model, selector));
		if (!elements[0]) return;
		while (elements.length < items.length) {
			const copy = elements.at(-1).cloneNode();
			copy.innerHTML = elements.at(-1).innerHTML.replaceAll(SLOT, '');
			elements.at(-1).after(copy);
			elements.push(copy);
		}
		for (const [index, item] of elements.entries()) {
			if (index >= items.length) item.replaceWith(parse(slotsIn(item)).content);
			else writeValues(item, model?.querySelector(selector), Object.entries(query), items[index]);
		}
	}

	function writeLines(target, lineTag, value) {
		const lines = [...target.children].filter(({ localName }) => localName === lineTag);
		const added = parse((value ?? '') + lines.map(slotsIn).join('')).content;
		if (lines[0]) lines[0].before(added);
		else target.append(added);
		for (const line of lines) line.remove();
	}

	const WRITERS = {
		attribute(target, { attribute }, value) {
			if (value === undefined || value === null || value === false) target.removeAttribute(attribute);
			else target.setAttribute(attribute, value === true ? '' : value);
		},
		html(target, { multiline }, value) {
			if (multiline) writeLines(target.content ?? target, multiline, value);
			else target.innerHTML = (value ?? '') + slotsIn(target);
		},
		text(target, _definition, value) {
			const text = document.createElement('div');
			text.textContent = value ?? '';
			target.innerHTML = text.innerHTML + slotsIn(target);
		},
		tag(target, _definition, value) {
			if (!/^[a-z][a-z\d-]*$/.test(value ?? '') || value === target.localName) return;
			const renamed = target.ownerDocument.createElement(value);
			for (const attribute of target.attributes) renamed.setAttributeNode(attribute.cloneNode());
			renamed.append(...target.childNodes);
			target.replaceWith(renamed);
		},
	};

	/** `outer` is a template that holds the block, or an item. Tags come last, since a renamed element is a new one. */
	function writeValues(outer, model, definitions, values) {
		const scope = outer.content ?? outer;
		const isTag = ([, { source }]) => Number(source === 'tag');
		for (const [key, definition] of [...definitions].sort((a, b) => isTag(a) - isTag(b))) {
			const { source, selector } = definition;
			const value = values[key];
			if (source === 'query') {
				writeItems(scope, model, definition, value ?? []);
				continue;
			}
			const whole = source === 'text' ? (topOf(scope) ?? outer) : outer;
			// An item needs no element for a field that it leaves empty.
			const isNeeded = scope !== outer || (value ?? '') !== '';
			const target = selector
				? (scope.querySelector(selector) ?? (isNeeded && addElement(scope, model, selector)))
				: whole;
			if (target) WRITERS[source]?.(target, definition, value);
		}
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
			([key, { source }]) =>
				(source === 'query' || Object.hasOwn(WRITERS, source)) && !isSame(attributes[key], values[key]),
		);
		const [before, after] = [supported(type, values), supported(type, attributes)];
		if (changed.length === 0 && before.outerHTML === after.outerHTML) return html;

		let template = parse(html);
		if (!template.content.firstElementChild && skeleton) {
			// Every other value of supports is in the block's comment.
			if (changed.length === 0 && !after.id) return html;
			template = parse(skeleton);
			const root = template.content.firstElementChild;
			const lists = Object.entries(settings.attributes).filter(([, { source }]) => source === 'query');
			// Their models are no content.
			writeValues(template, undefined, lists, {});
			root.insertAdjacentHTML('beforeend', html.trim());
		}
		writeValues(template, parse(skeleton).content, changed, attributes);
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
