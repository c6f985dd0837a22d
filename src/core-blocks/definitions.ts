import { existsSync, readdirSync, readFileSync } from 'node:fs';
import type { BlockDefinition } from '../blocks/define-block.ts';
import type { CoreDefinitions } from '../blocks/registry.ts';
import { BLOCK_LIBRARY } from '../files/vendor.ts';
import { coreDeprecations } from './deprecations.ts';
import { gridNumbers } from './old-shapes.ts';
import { EMPTY_MARKUP, outerElements } from './outer-elements.ts';
import { SAVED_LOOKS } from './saved-looks.ts';
import { SAVED_PARTS } from './saved-parts.ts';

const fieldOf = (field: string, values: object): BlockDefinition[] =>
	Object.entries(values).map(([name, value]) => ({ name, [field]: value }));

let definitions: readonly BlockDefinition[] | undefined;

/** Core's block.json files, then the definitions that add its deprecations. */
export function coreDefinitions(): CoreDefinitions {
	definitions ??= [
		...readdirSync(BLOCK_LIBRARY)
			.sort()
			.map((folder) => new URL(`${folder}/block.json`, BLOCK_LIBRARY))
			.filter((file) => existsSync(file))
			.map((file) => ({ attributes: {}, ...JSON.parse(readFileSync(file, 'utf8')) })),
		...outerElements,
		...coreDeprecations,
		...fieldOf('emptyHtml', EMPTY_MARKUP),
		...fieldOf('savedElements', SAVED_LOOKS),
		...fieldOf('savedParts', SAVED_PARTS),
	];
	return { definitions, deprecated: [gridNumbers] };
}
