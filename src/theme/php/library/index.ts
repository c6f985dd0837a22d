/** PHP's own functions and constants, as far as themes use them. */

import { parseJson } from '../../../values/json.ts';
import { toCallable } from '../calls.ts';
import { classOf, findClass, findMethod } from '../classes.ts';
import type { Evaluator } from '../evaluator.ts';
import type { Machine } from '../frame.ts';
import { compare, operate } from '../operators.ts';
import {
	type Callable,
	checkLength,
	fromJson,
	isArray,
	isNumeric,
	known,
	type Library,
	PhpObject,
	toBoolean,
	toInteger,
	toJson,
	toNumber,
	toText,
	Unknown,
	type Value,
	valuesOf,
} from '../values.ts';
import { arrayFunctions } from './arrays.ts';
import { sprintf } from './format.ts';
import { regexFunctions } from './regex.ts';
import { STRINGS } from './strings.ts';

const JSON_FLAGS = {
	JSON_HEX_TAG: 1,
	JSON_HEX_AMP: 2,
	JSON_HEX_APOS: 4,
	JSON_HEX_QUOT: 8,
	JSON_UNESCAPED_SLASHES: 64,
	JSON_UNESCAPED_UNICODE: 256,
};

const CONSTANTS = {
	...JSON_FLAGS,
	...{ PHP_EOL: '\n', PHP_VERSION: '8.3.0', PHP_VERSION_ID: 80300, PHP_INT_MAX: Number.MAX_SAFE_INTEGER },
	...{ DIRECTORY_SEPARATOR: '/', ENT_QUOTES: 3, ENT_HTML5: 48, STR_PAD_LEFT: 0, STR_PAD_RIGHT: 1, STR_PAD_BOTH: 2 },
	...{ PATHINFO_DIRNAME: 1, PATHINFO_BASENAME: 2, PATHINFO_EXTENSION: 4, PATHINFO_FILENAME: 8 },
	...{ ARRAY_FILTER_USE_BOTH: 1, ARRAY_FILTER_USE_KEY: 2, PREG_SPLIT_NO_EMPTY: 1 },
};

export function jsonEncode([value = null, given]: Value[]): string {
	const has = (flag: keyof typeof JSON_FLAGS): boolean => (toInteger(given) & JSON_FLAGS[flag]) !== 0;
	const asCode = (sign: string): string => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`;
	const coded = `${has('JSON_HEX_TAG') ? '<>' : ''}${has('JSON_HEX_AMP') ? '&' : ''}${has('JSON_HEX_APOS') ? "'" : ''}`;
	const json = JSON.stringify(toJson(value, known)) ?? 'null';
	checkLength(json.length);
	return json.replace(/\\.|[/<>&'\x80-\uffff]/g, (sign) => {
		if (sign.length > 1) return sign === '\\"' && has('JSON_HEX_QUOT') ? '\\u0022' : sign;
		if (sign === '/') return has('JSON_UNESCAPED_SLASHES') ? sign : '\\/';
		if (sign >= '\x80') return has('JSON_UNESCAPED_UNICODE') ? sign : asCode(sign);
		return coded.includes(sign) ? `\\u00${sign.charCodeAt(0).toString(16).toUpperCase()}` : sign;
	});
}

const VERSION_OPERATORS: Record<string, string> = {
	lt: '<',
	le: '<=',
	gt: '>',
	ge: '>=',
	eq: '==',
	'=': '==',
	ne: '!=',
};

function compareVersions([one, other, operator]: Value[]): Value {
	const [first = [], second = []] = [one, other].map((it) =>
		toText(it)
			.split(/[.+_-]/)
			.map(toInteger),
	);
	const differences = Array.from({ length: 4 }, (_, index) => (first[index] ?? -1) - (second[index] ?? -1));
	const order = Math.sign(differences.find(Boolean) ?? 0);
	return operator ? operate(VERSION_OPERATORS[toText(operator)] ?? toText(operator), order, () => 0) : order;
}

const extreme =
	(sign: number): Callable =>
	(args) =>
		(args.length === 1 ? valuesOf(args[0]) : args).toSorted((one, other) => compare(other, one) * sign)[0] ?? null;

const VALUES: Library = {
	is_array: ([value]) => isArray(known(value)),
	is_string: ([value]) => typeof known(value) === 'string',
	is_bool: ([value]) => typeof known(value) === 'boolean',
	is_int: ([value]) => Number.isInteger(known(value)),
	is_null: ([value]) => known(value) === null,
	is_numeric: ([value]) => isNumeric(known(value)),
	is_object: ([value]) => known(value) instanceof PhpObject,
	intval: ([value]) => toInteger(value),
	floatval: ([value]) => toNumber(value),
	strval: ([value]) => toText(value),
	boolval: ([value]) => toBoolean(value),
	abs: ([value]) => Math.abs(toNumber(value)),
	ceil: ([value]) => Math.ceil(toNumber(value)),
	floor: ([value]) => Math.floor(toNumber(value)),
	round([value, digits]) {
		const scale = 10 ** toInteger(digits);
		return (Math.sign(toNumber(value)) * Math.round(Number(Math.abs(toNumber(value) * scale).toPrecision(15)))) / scale;
	},
	hexdec: ([text]) => Number.parseInt(toText(text).replace(/[^\da-f]/gi, '') || '0', 16),
	max: extreme(1),
	min: extreme(-1),
	json_encode: jsonEncode,
	json_decode: ([text, asArray]) =>
		asArray ? fromJson(parseJson(toText(text))) : new Unknown('json_decode() to objects'),
	version_compare: compareVersions,
	phpversion: () => CONSTANTS.PHP_VERSION,
	// The host finds classes by their names.
	spl_autoload_register: () => true,
};

function machineFunctions(php: Machine): Library {
	const print = (text: Value): Value => {
		php.print(text);
		return 1;
	};
	const endBuffer = (): Value => (php.buffers.length > 1 && php.buffers.pop()) ?? false;
	return {
		printf: (args) => print(sprintf(args)),
		vprintf: ([template = '', values]) => print(sprintf([template, ...valuesOf(values)])),
		ob_start() {
			php.spend(1000);
			return php.buffers.push('') > 0;
		},
		ob_get_contents: () => php.buffers.at(-1) ?? '',
		'ob_get_clean ob_end_clean': endBuffer,
		define: ([name, value = null]) =>
			!php.constants.has(toText(name)) && Boolean(php.constants.set(toText(name), value)),
		defined: ([name]) => php.constants.has(toText(name)),
		constant: ([name]) => php.constants.get(toText(name)) ?? new Unknown(toText(name)),
		function_exists([given]) {
			const name = toText(given).replace(/^\\/, '').toLowerCase();
			return php.functions.has(name) || name.startsWith('wp_');
		},
		'class_exists interface_exists trait_exists': ([given]) => {
			const name = toText(given).replace(/^\\/, '');
			return /^WP_(?!CLI)/.test(name) || findClass(name, php) !== undefined;
		},
		method_exists: ([owner = null, name]) => findMethod(classOf(owner, php), toText(name)) !== undefined,
		call_user_func: ([callback, ...args]) => toCallable(callback, php)(args),
		call_user_func_array: ([callback, args]) => toCallable(callback, php)(valuesOf(args)),
		get_class: ([object = null]) => classOf(object, php).name,
	};
}

export function definePhp(php: Evaluator): void {
	for (const library of [VALUES, STRINGS, arrayFunctions(php), regexFunctions(php), machineFunctions(php)])
		php.define(library);
	for (const [name, value] of Object.entries(CONSTANTS)) php.constants.set(name, value);
}
