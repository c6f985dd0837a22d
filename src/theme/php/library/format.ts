import { checkLength, fromParts, toInteger, toNumber, toText, type Value } from '../values.ts';

const PLACEHOLDER = /%(?:(\d+)\$)?((?:[-+ 0]|'.){0,4})(\d*)(?:\.(\d{1,2}))?([%bcdfFosuxX])/g;
const BASES: Record<string, number> = { b: 2, o: 8, x: 16, X: 16 };

function converted(value: Value | undefined, type: string, precision?: number): string {
	if (type === 's') return toText(value).slice(0, precision);
	if (type === 'c') return String.fromCharCode(toInteger(value));
	if (type === 'f' || type === 'F') return toNumber(value).toFixed(precision ?? 6);
	const digits = toInteger(value).toString(BASES[type]);
	return type === 'X' ? digits.toUpperCase() : digits;
}

export function sprintf(args: readonly Value[]): Value {
	return fromParts(args, ([template, ...values]) => {
		let next = 0;
		let length = 0;
		const fill = (
			_: string,
			position: string,
			flags: string,
			width: string,
			precision: string,
			type: string,
		): string => {
			if (type === '%') return '%';
			const value = values[position ? Number(position) - 1 : next++];
			const sign = flags.includes('+') && type !== 's' && toNumber(value) >= 0 ? '+' : '';
			const text = sign + converted(value, type, precision ? Number(precision) : undefined);
			length += Math.max(text.length, Number(width));
			checkLength(length);
			const padding = /'(.)/.exec(flags)?.[1] ?? (flags.includes('0') ? '0' : ' ');
			return flags.includes('-') ? text.padEnd(Number(width), padding) : text.padStart(Number(width), padding);
		};
		return toText(template).replace(PLACEHOLDER, fill);
	});
}

export function numberFormat([number, decimals, point = '.', separator = ',']: Value[]): string {
	const digits = Math.min(Math.max(toInteger(decimals), 0), 20);
	const text = toNumber(number).toLocaleString('en-US', {
		minimumFractionDigits: digits,
		maximumFractionDigits: digits,
	});
	return text.replace(/[.,]/g, (sign) => toText(sign === '.' ? point : separator));
}
