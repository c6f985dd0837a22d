const LANGUAGES = new Set('ar arc ary azb bal ckb dv fa haz he ks nqo ps rhg sd skr snd syr ug ur yi'.split(' '));

/** Whether a language tag, such as `he-IL` or `ku-Arab`, is written from right to left. */
export function isRightToLeft(language: string): boolean {
	const [code = '', ...rest] = language.toLowerCase().split(/[-_]/);
	const script = rest.find((part) => /^[a-z]{4}$/.test(part));
	return script ? /^(?:arab|hebr|thaa|nkoo|syrc|adlm|rohg)$/.test(script) : LANGUAGES.has(code);
}
