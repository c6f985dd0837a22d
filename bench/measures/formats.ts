// Builds one huge post with the four built-in formats and with none, and compares the peak memory of the two processes.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { xmlExport, xmlItem } from '../../test/support/export.ts';
import { astroProject, type Built, ourConfig } from '../astro-project.ts';
import type { Bench, Row } from '../measure.ts';

const FORMATS = ['json', 'markdown', 'text', 'jsonld'];

const repeated = (count: number, make: (number: number) => string): string =>
	Array.from({ length: count }, (_, index) => make(index + 1)).join('');
const block = (name: string, html: string): string => `<!-- wp:${name} -->\n${html}\n<!-- /wp:${name} -->\n\n`;

const row = (number: number): string =>
	`<tr><td><strong>Row ${number}</strong></td>${repeated(9, (column) => `<td>${number}.${column} km</td>`)}</tr>`;
const item = (number: number): string => block('list-item', `<li>Item <em>number</em> ${number}</li>`);
const paragraph = (number: number): string =>
	block(
		'paragraph',
		`<p>Paragraph ${number} has <a href="https://a.example/${number}/">a link</a>, and words after it.</p>`,
	);

const POSTS: Readonly<Record<string, () => string>> = {
	'100,000 table cells': () =>
		block('table', `<figure class="wp-block-table"><table><tbody>${repeated(10_000, row)}</tbody></table></figure>`),
	'50,000 list items': () => block('list', `<ul class="wp-block-list">${repeated(50_000, item)}</ul>`),
	'25,000 paragraphs': () => repeated(25_000, paragraph),
};

const cost = ({ peak, seconds }: Built): string => `${Math.round(peak / 1e6)} MB, ${seconds.toFixed(1)} s`;

/** The peak memory and the time of a cold build of one huge post. */
export default async function formats({ folder }: Bench): Promise<Row[]> {
	const source = join(folder, 'post.xml');
	const project = astroProject(folder, 'formats');
	function build(formats: string[]): Promise<Built> {
		project.clearCache();
		project.write(ourConfig(source, false, { formats }));
		return project.build();
	}
	const rows: Row[] = [];
	for (const [name, content] of Object.entries(POSTS)) {
		const saved = `<content:encoded><![CDATA[${content()}]]></content:encoded>`;
		writeFileSync(source, xmlExport(xmlItem({ post_id: 1, post_name: 'huge' }, saved)));
		const [ours, plain] = [await build(FORMATS), await build([])];
		rows.push({
			measure: `${name} in four formats`,
			ours: cost(ours),
			beside: 'the same post with no formats',
			theirs: cost(plain),
			ratio: `${(ours.peak / plain.peak).toFixed(2)} times the memory`,
			target: '',
		});
	}
	return rows;
}
