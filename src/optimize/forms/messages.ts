import type { Diagnostic } from '../../errors/diagnostic.ts';
import type { FoundForm } from './found-form.ts';
import type { FormPlugin } from './plugin.ts';

const USE_SERVICE = "set forms: { action: 'https://…' } to send it to a form service";
const OWN_COMPONENT = 'Give its block or shortcode a component of your own, or link to the page in WordPress.';

export function deadForm({ name, title }: Omit<FoundForm, 'form'>, reason: string, hint: string): Diagnostic {
	return {
		code: 'dead-form',
		subject: name,
		variant: reason,
		message: `${title} would send nothing: ${reason}.`,
		hint,
	};
}

/** A form that the option `forms` could send, but does not as it is set. */
export function unsent(found: FoundForm, reason: string): Diagnostic {
	const first = found.plugin?.toWordPress ? "Set forms: 'wordpress' to send it to WordPress" : 'Remove it';
	return deadForm(found, reason, `${first}, or ${USE_SERVICE}.`);
}

export const needsServer = (found: FoundForm, script: string): Diagnostic =>
	deadForm(
		found,
		`without WordPress there is no ${script}`,
		`Set forms: 'wordpress' if WordPress stays at its address, or ${USE_SERVICE}.`,
	);

export const needsWordPress = (found: FoundForm): Diagnostic =>
	deadForm(found, 'it works only on a page that WordPress serves', OWN_COMPONENT);

export const undrawn = ({ title }: FormPlugin): Diagnostic =>
	deadForm({ name: title, title: `A form of ${title}` }, "only the plugin's script can draw it", OWN_COMPONENT);

export const homeless = (found: FoundForm): Diagnostic =>
	deadForm(found, 'the source does not say where WordPress is', "Set settings: { home: 'https://cms.example.com' }.");

export function mayLackCaptcha({ name, title }: FoundForm): Diagnostic {
	const message = `${title} has a captcha, so WordPress refuses it unless the page loads that captcha's script.`;
	const hint = "List its host in sanitize: { trustedHosts } and add the new site's domain to its key, or turn it off.";
	return { code: 'form-captcha', subject: name, message, hint };
}

export function postsElsewhere(host: string): Diagnostic {
	const message = `A form sends what visitors enter to ${host}.`;
	return { code: 'form-elsewhere', subject: host, message, hint: 'Check that it is meant to.', level: 'note' };
}
