// Assignability alone would miss breaks: an optional member may go, and the parameter of a method may narrow.
// So the release's types are walked member by member, and the compiler judges the ends.
import ts from 'typescript';

interface Place {
	name: string;
	/** The package makes the value, and not the user. It turns round in the parameters of a function. */
	isGiven: boolean;
}

const inside = ({ name, isGiven }: Place, step: string): Place => ({ name: name + step, isGiven });
const variantsOf = (type: ts.Type) => (type.isUnion() ? type.types : [type]);
const isOptional = (member: ts.Symbol) => Boolean(member.flags & ts.SymbolFlags.Optional);
const isForeign = (symbol: ts.Symbol | undefined) =>
	symbol?.declarations?.some((it) => it.getSourceFile().fileName.includes('/node_modules/'));

/** What breaks a program that was written against the release, and which members are new, in `Promises` types. */
export function compareTypes(checker: ts.TypeChecker, promises: ts.Type[]) {
	const breaks = new Set<string>();
	const additions = new Set<string>();
	const seen = new Map<ts.Type, [ts.Type, boolean][]>();
	const typeOf = (symbol: ts.Symbol) => checker.getTypeOfSymbol(symbol);
	const show = (type: ts.Type) => checker.typeToString(type);
	const itemsOf = (type: ts.Type) => checker.getTypeArguments(type as ts.TypeReference);

	/** Of a type that has parts to walk. Any other, such as `string` or `URL`, has none. */
	function kindOf(type: ts.Type): string | undefined {
		if (type.isIntersection()) return type.types.every(kindOf) ? 'object' : undefined;
		if (!(type.flags & ts.TypeFlags.Object)) return undefined;
		if (checker.isArrayType(type)) return 'list';
		if (checker.isTupleType(type)) return 'tuple';
		if (type.symbol?.name === 'Promise') return 'promise';
		const isMapped = (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Mapped;
		if (!isMapped && isForeign(type.symbol)) return undefined;
		return type.getCallSignatures().length > 0 ? 'function' : 'object';
	}

	/** The variant of today's union that has the most members in common, and above all the same tag. */
	function counterpartOf(released: ts.Type, today: ts.Type) {
		const likeness = (variant: ts.Type) =>
			released.getProperties().reduce((sum, member) => {
				const other = variant.getProperty(member.name);
				const isTag = other && typeOf(member).isStringLiteral() && typeOf(member) === typeOf(other);
				return sum + (isTag ? 100 : other ? 1 : 0);
			}, -variant.getProperties().length / 1000);
		const alike = variantsOf(today).filter((it) => kindOf(it) === kindOf(released));
		return alike.sort((one, other) => likeness(other) - likeness(one))[0];
	}

	function compare(released: ts.Type, today: ts.Type, place: Place) {
		if (released === today) return;
		const { name, isGiven } = place;
		if (today.flags & ts.TypeFlags.Any) return void breaks.add(`${name} is now any`);
		const unmatched = new Set(variantsOf(today));
		for (const variant of variantsOf(released)) {
			const counterpart = kindOf(variant) && counterpartOf(variant, today);
			if (counterpart) {
				unmatched.delete(counterpart);
				compareParts(variant, counterpart, place);
			} else if (!checker.isTypeAssignableTo(variant, today)) {
				if (!isGiven) breaks.add(`${name} no longer takes ${show(variant)}`);
				else if (kindOf(variant) || variant.isLiteral()) breaks.add(`${name} no longer gives ${show(variant)}`);
			}
		}
		if (!isGiven) return;
		// A list of kinds, such as an archive's or a node's, may grow.
		const isKind = (type: ts.Type) => type.isStringLiteral() || kindOf(type) === 'object';
		const isListOfKinds = variantsOf(released).filter(isKind).length > 1;
		for (const variant of unmatched) {
			if (checker.isTypeAssignableTo(variant, released)) continue;
			if (isListOfKinds && isKind(variant)) additions.add(`${name} | ${show(variant)}`);
			else breaks.add(`${name} may now be ${show(variant)}`);
		}
	}

	function compareParts(released: ts.Type, today: ts.Type, place: Place) {
		const pairs = seen.get(released) ?? [];
		if (released === today || pairs.some(([it, isGiven]) => it === today && isGiven === place.isGiven)) return;
		seen.set(released, [...pairs, [today, place.isGiven]]);
		const kind = kindOf(released);
		if (kind === 'function')
			return compareCalls(released.getCallSignatures()[0]!, today.getCallSignatures()[0]!, place);
		if (kind === 'object') return compareMembers(released, today, place);
		const [from, to] = (place.isGiven ? [today, released] : [released, today]).map((it) => it.symbol?.name);
		if (from === 'ReadonlyArray' && to === 'Array')
			breaks.add(`${place.name} ${place.isGiven ? 'is now' : 'can no longer be'} read-only`);
		if (itemsOf(released).length !== itemsOf(today).length) return void breaks.add(`${place.name} has another length`);
		for (const [index, item] of itemsOf(released).entries())
			compare(item, itemsOf(today)[index]!, inside(place, kind === 'promise' ? '' : '[]'));
	}

	function compareMembers(released: ts.Type, today: ts.Type, outer: Place) {
		const isNamed = released.symbol?.flags & ts.SymbolFlags.Interface;
		const place = isNamed ? { ...outer, name: released.symbol.name } : outer;
		for (const member of released.getProperties()) {
			const [other, at] = [today.getProperty(member.name), inside(place, `.${member.name}`)];
			if (!other) breaks.add(`${at.name} is gone`);
			else if (isOptional(member) === place.isGiven || isOptional(other) !== place.isGiven)
				compare(typeOf(member), typeOf(other), at);
			else breaks.add(`${at.name} is now ${place.isGiven ? 'optional' : 'required'}`);
		}
		for (const member of today.getProperties().filter(({ name }) => !released.getProperty(name))) {
			if (place.isGiven || isOptional(member)) additions.add(`${place.name}.${member.name}`);
			else breaks.add(`${place.name}.${member.name} is new and required`);
		}
		const [values, otherValues] = [released.getStringIndexType(), today.getStringIndexType()];
		if (values && otherValues) compare(values, otherValues, inside(place, '.*'));
		else if (values) breaks.add(`${place.name} no longer has keys of any name`);
	}

	function compareCalls(released: ts.Signature, today: ts.Signature, place: Place) {
		const at = ({ name }: ts.Symbol) => ({ name: `${place.name}(${name})`, isGiven: !place.isGiven });
		for (const [index, parameter] of released.parameters.entries()) {
			const other = today.parameters[index];
			if (other) compare(typeOf(parameter), typeOf(other), at(parameter));
			else breaks.add(`${at(parameter).name} is gone`);
		}
		for (const parameter of today.parameters.slice(released.parameters.length)) {
			const mayLack = checker.isOptionalParameter(parameter.valueDeclaration as ts.ParameterDeclaration);
			if (mayLack || !place.isGiven) additions.add(at(parameter).name);
			else breaks.add(`${at(parameter).name} is new and required`);
		}
		compare(released.getReturnType(), today.getReturnType(), inside(place, '()'));
	}

	for (const promise of promises.flatMap((it) => it.getProperties())) {
		const pair = typeOf(promise);
		for (const direction of ['gives', 'takes']) {
			const released = pair.getProperty(direction);
			const place = { name: promise.name, isGiven: direction === 'gives' };
			if (released) compare(typeOf(released), typeOf(pair.getProperty('today')!), place);
		}
	}
	return { breaks: [...breaks].sort(), additions: [...additions].sort() };
}
