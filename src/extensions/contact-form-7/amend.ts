import type { Amend, AmendContext } from '../../site/amendment.ts';
import type { SourceSite } from '../../site/source.ts';
import { NAMES_KEY, RECAPTCHA_KEY, readDefinition, readName } from './definition.ts';

function destinationOf({ options: { forms } }: AmendContext): string {
	if (!forms) return 'They send nothing, since the option forms is off.';
	return forms === 'wordpress' ? 'They are sent to WordPress.' : 'They are sent to the service in the option forms.';
}

/** reCAPTCHA's public key is in a script of the page. A site may load that only where it has a form. */
async function recaptchaKey({ entries, settings, publicSite }: SourceSite): Promise<string | undefined> {
	const withField = entries.find((it) => (it.rendering?.html ?? it.content).includes('_wpcf7_recaptcha_response'));
	const url = withField?.link ?? (settings?.home && `${settings.home}/`);
	const page = url ? await publicSite?.page(url) : undefined;
	if (typeof page !== 'object') return undefined;
	return /wpcf7_recaptcha\s*=\s*\{\s*"sitekey":\s*"([\w-]+)"/.exec(page.body().toString())?.[1];
}

export const amend: Amend = async (source, context) => {
	const toWordPress = context.options.forms === 'wordpress';
	if (source.pluginApi?.namespaces.includes('contact-form-7/v1')) {
		const data = { [RECAPTCHA_KEY]: toWordPress ? await recaptchaKey(source) : undefined };
		return { outcome: `Its forms are as WordPress renders them. ${destinationOf(context)}`, data };
	}
	const records = source.entries.filter(({ type, status }) => type === 'wpcf7_contact_form' && status !== 'trash');
	if (records.length === 0) return undefined;
	const caveat = toWordPress
		? ' An export does not show reCAPTCHA or Turnstile, with which WordPress would refuse them.'
		: '';
	return {
		outcome: `Its forms are drawn from their saved definitions. ${destinationOf(context)}${caveat}`,
		data: {
			[NAMES_KEY]: records.map(readName),
			...Object.fromEntries(records.map((record) => [record.id, readDefinition(record)])),
		},
	};
};
