import type { Frame } from './frame.ts';
import type { Routine } from './syntax.ts';
import { type Cell, listOf, type Value } from './values.ts';

/** Reads the body of a function, a method or a closure. `outer` is where it was declared, with the variables that it captured. */
export function callRoutine({ arguments: parameters, body }: Routine, args: Value[], outer: Frame): Value {
	const { php } = outer;
	const frame = { ...outer, variables: new Map(outer.variables) };
	const cells = parameters.map(({ name, value, variadic, flags }, index): Cell => {
		const given = variadic ? listOf(args.slice(index)) : args[index];
		const cell = { value: given !== undefined ? given : value && php.evaluate(value, frame) };
		frame.variables.set(name.name, cell);
		// A constructor's parameter with a visibility is a property too.
		if (flags) frame.object?.properties.set(name.name, cell.value);
		return cell;
	});
	const jump = php.execute(body, frame);
	for (const [index, { value }] of cells.entries()) if (parameters[index]?.byref) args[index] = value;
	return jump?.kind === 'return' ? jump.value : null;
}
