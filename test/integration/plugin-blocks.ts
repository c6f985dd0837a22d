import { paragraph } from './sample-site.ts';

export const ODD_TITLE = `Odd </script><!-- "quoted" 'text' ?> \\ $x */ & \u2028 é`;

/** The source text of definitions with every kind of control. */
export const PLUGIN_BLOCKS = `[
	defineBlock({
		name: 'acme/counter',
		title: 'Counter',
		attributes: {
			start: { type: 'number', default: 0, label: 'Start at' },
			step: { type: 'integer', default: 1, control: 'range', min: 1, max: 10, place: 'sidebar' },
			label: { type: 'string', source: 'text', selector: 'span.label', default: 'Count' },
			note: { type: 'rich-text', source: 'rich-text', selector: 'figure figcaption' },
			link: { type: 'string', source: 'attribute', selector: 'a', attribute: 'href' },
			isLoud: { type: 'boolean', default: false },
			size: { enum: [1, 2], default: 1, labels: { 1: 'Small', 2: 'Large' } },
			side: { type: 'string', enum: ['left', 'right'], control: 'radio', place: 'sidebar' },
			tint: { type: 'string', control: 'colour', place: 'sidebar' },
			story: { type: 'string', control: 'textarea', place: 'sidebar' },
			marks: { type: 'array', default: [], place: 'sidebar' },
			items: { type: 'array', source: 'query', selector: 'li', query: { text: { type: 'string', source: 'text' } } },
		},
		supports: { anchor: true, align: true },
		innerBlocks: true,
		deprecated: [{ attributes: { from: { type: 'number' } }, isEligible: (old) => 'from' in old, migrate: ({ from, ...rest }) => ({ ...rest, start: from }) }],
		component: './src/Counter.jsx',
		client: 'load',
	}),
	defineBlock({
		name: 'acme/recipe',
		attributes: {
			level: { type: 'string', source: 'tag', selector: 'h2,h3' },
			title: { type: 'string', source: 'text', selector: 'h2,h3' },
			steps: { type: 'string', source: 'html', selector: 'ol', multiline: 'li' },
			foods: { type: 'array', source: 'query', selector: 'dl .food', query: {
				name: { type: 'string', source: 'text', selector: 'dt' },
				grams: { type: 'number', source: 'attribute', attribute: 'data-grams' },
			} },
		},
	}),
	defineBlock({ name: 'acme/odd', title: ${JSON.stringify(ODD_TITLE)}, attributes: { data: { type: 'object', default: {} } } }),
	defineBlock({ name: 'acme/in-php', attributes: { ours: { type: 'string' } } }),
	defineBlock({ name: 'acme/in-script', attributes: { ours: { type: 'string' } } }),
	defineBlock({ name: 'core/quote', attributes: { ours: { type: 'string' } } }),
]`;

export const PLUGIN_COUNTER = `import { useState } from 'preact/hooks';
export default function Counter({ attributes, children }) {
	const [count, setCount] = useState(attributes.start);
	return <div data-attributes={JSON.stringify(attributes)}>
		<button type="button" onClick={() => setCount(count + attributes.step)}>{attributes.label} {count}</button>{children}
	</div>;
}
`;

/** Another plugin, which has two of the names. */
export const OTHER_PLUGIN = `<?php
add_action('init', fn () => register_block_type('acme/in-php', ['title' => 'Theirs']), 50);
add_action('enqueue_block_editor_assets', fn () => wp_add_inline_script('wp-edit-post', "
	wp.blocks.registerBlockType({ name: 'acme/in-script', apiVersion: 3, title: 'Theirs', attributes: { theirs: { type: 'string' } } }, { edit: () => null });
"));`;

/** Counters as another plugin once saved them. */
export const OLD_COUNTERS = [
	`<!-- wp:acme/counter {"start":3,"unlisted":{"a":1}} -->
<section class='old' data-x="1"><span class="label">Old &amp; gold</span><ul><li>One</li></ul><div>${paragraph('First')}</div><hr><div>${paragraph('Second')}</div><p>After</p></section>
<!-- /wp:acme/counter -->`,
	'<!-- wp:acme/counter {"from":7} /-->',
	'<!-- wp:acme/counter {"start":"5"} /-->',
	`<!-- wp:acme/counter -->\n${paragraph('Bare')}\n<!-- /wp:acme/counter -->`,
];
