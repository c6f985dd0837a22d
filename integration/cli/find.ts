import type { AnyBlock } from '../../src/blocks/block.ts';
import type { AttributeClause } from '../../src/blocks/query/clauses.ts';
import { type BlockCriteria, locateBlocks } from '../../src/blocks/query/match.ts';
import type { Engine } from '../../src/engine/engine.ts';
import { createPage } from '../../src/engine/page-state.ts';
import { GutenbergError, messageOf } from '../../src/errors/error.ts';
import type { Post } from '../../src/site/model.ts';
import { entryRequest } from '../../src/site/request.ts';
import { counted } from '../../src/values/counted.ts';
import { asObject } from '../../src/values/json.ts';
import { printable } from '../../src/values/printable.ts';
import { failureOf } from '../publish/entries.ts';
import { openSite, publishedPosts } from '../publish/project.ts';
import { type Command, type Invocation, jsonOutput } from './command.ts';

const OPERATORS = { '!=': '!==', '<=': '<=', '>=': '>=', '=': '===', '<': '<', '>': '>', '~': 'LIKE' } as const;

export const findCommand: Command = {
	summary: 'Lists the entries and paths where blocks match. Exits with 1 if none does.',
	flags: {
		name: { value: 'block', multiple: true, help: 'Any of these types, such as core/image or "acme/*".' },
		attr: {
			value: 'test',
			multiple: true,
			help: 'All of these: key, key=value, or with !=, <, <=, >, >=, ~ (contains).',
		},
		html: { value: 'text', help: "Text that the block's HTML contains." },
		xpath: { value: 'expression', help: 'Such as "//block[blockName=\'core/image\']".' },
		criteria: { value: 'json', help: 'Any criteria of matchBlocks.' },
		type: { value: 'post type', multiple: true, help: 'Only entries of these types.' },
	},
	async run({ project, values, isJson, out, err }) {
		const criteria = criteriaOf(values);
		// A fault in the criteria shows before a long sync does.
		locateBlocks([], criteria);
		const open = await openSite(project);
		const { engine } = open;
		const matches = publishedPosts(open, values('type')).flatMap((post) => {
			const { id, type, title, path } = post;
			return locateBlocks(blocksOf(engine, post), criteria).map(({ block, path: blockPath }) => ({
				entry: { id, type, title, path },
				blockPath,
				name: block.name,
				...(isJson && { attributes: block.attributes }),
			}));
		});
		if (isJson) out(jsonOutput({ matches }));
		else {
			for (const { entry, blockPath, name } of matches)
				out(`${printable(entry.path)}\t[${blockPath.join(', ')}]\t${name}`);
			err(
				`${counted(matches.length, 'block')} in ${counted(new Set(matches.map(({ entry }) => entry.id)).size, 'entry', 'entries')}.`,
			);
		}
		return matches.length > 0 ? 0 : 1;
	},
};

function blocksOf(engine: Engine, post: Post): readonly AnyBlock[] {
	try {
		return createPage(engine, entryRequest(engine.site, post)).content.parse(engine.site.content(post.id), post);
	} catch (cause) {
		throw failureOf(post, cause);
	}
}

function criteriaOf(values: Invocation['values']): BlockCriteria {
	const [names, attrs] = [values('name'), values('attr').map(clauseOf)];
	const [[html], [xpath], [json]] = [values('html'), values('xpath'), values('criteria')];
	const criteria = {
		...(json !== undefined && parseCriteria(json)),
		...(names.length > 0 && { name: names }),
		...(attrs.length > 0 && { attrs }),
		...(html !== undefined && { withInnerHTML: html }),
		...(xpath !== undefined && { xpath }),
	};
	if (Object.keys(criteria).length > 0) return { flatten: true, ...criteria };
	throw new GutenbergError(
		'invalid-command',
		'`find` needs something to look for.',
		'Give --name, --attr, --html, --xpath or --criteria.',
	);
}

function parseCriteria(json: string): BlockCriteria {
	try {
		return asObject(JSON.parse(json));
	} catch (error) {
		throw new GutenbergError(
			'invalid-command',
			`--criteria is not JSON: ${messageOf(error)}`,
			`Quote it whole, as in --criteria '{"name":"core/image"}'.`,
		);
	}
}

/** A value is read as JSON where it is that, so that `level=2` finds the number. */
function clauseOf(test: string): AttributeClause {
	const found = /!=|<=|>=|[=<>~]/.exec(test);
	if (!found) return { key: test };
	const operator = OPERATORS[found[0] as keyof typeof OPERATORS];
	const [key, text] = [test.slice(0, found.index), test.slice(found.index + found[0].length)];
	try {
		return { key, operator, value: operator === 'LIKE' ? text : JSON.parse(text) };
	} catch {
		return { key, operator, value: text };
	}
}
