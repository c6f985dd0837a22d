/** What `amend` leaves for renderings. It has a key for each block, field and kind of entry, so that a page depends on little. */

import type { Site } from '../../site/model.ts';
import { restFieldKey } from '../../site/source-rules.ts';
import type { JsonObject } from '../../values/json.ts';
import type { AcfField, AcfNode, FieldGroup } from './field.ts';

/** Where a live adapter keeps the `acf` that the REST API gave for an entry. */
export const REST_KEY = restFieldKey('acf');

export const keyOf = {
	/** `saved` or `rest`: where the entries' values are. */
	origin: 'origin',
	groups: 'groups',
	block: (name: string): string => `block ${name}`,
	field: (key: string): string => `field ${key}`,
	/** Entries of one type for which the API gives the same names have the same groups. */
	rest: (type: string, values: JsonObject): string => `rest ${type} ${JSON.stringify(Object.keys(values))}`,
};

const read = <Value>(site: Site, key: string): Value | undefined => site.extensionData('acf', key) as Value | undefined;

export const originOf = (site: Site): 'saved' | 'rest' | undefined => read(site, keyOf.origin);
export const publicGroups = (site: Site): FieldGroup[] => read(site, keyOf.groups) ?? [];
export const blockFields = (site: Site, name: string): AcfField[] | undefined => read(site, keyOf.block(name));
export const fieldSettings = (site: Site, key: string): AcfNode | undefined => read(site, keyOf.field(key));
export const restFields = (site: Site, type: string, values: JsonObject): AcfField[] | undefined =>
	read(site, keyOf.rest(type, values));
