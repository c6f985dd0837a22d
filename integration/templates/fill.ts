/** A label with its numbered values filled in. */
export function fill(text: string, ...values: (string | number)[]): string {
	return text.replace(/%(\d)\$s/g, (_, position: string) => String(values[Number(position) - 1]));
}
