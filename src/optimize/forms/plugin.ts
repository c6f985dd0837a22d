import type { Element } from 'hast';
import type { Label } from '../../render/labels.ts';
import type { OptimizePage } from '../page.ts';

/** What an extension gets to make its plugin's form send to WordPress. */
export interface WordPressSending {
	page: OptimizePage;
	/** The URL of a route of the source's REST API, which is written as `acme/v1/send`. */
	restUrl(route: string): string;
	label(english: Label): string;
	/** Puts a `view.js` on the page. */
	useScript(name: string, file: URL): void;
	/** Whether the option `sanitize` lets a page load a script from there. */
	mayLoad(url: string): boolean;
	/** Reports why WordPress would refuse what this form sends. */
	refuse(reason: string, hint: string): void;
}

/** What the forms pass knows of one plugin's forms. */
export interface FormPlugin {
	title: string;
	/** Tells its forms by one of their own classes, or by the name of one of their fields. */
	marks: RegExp;
	/** The name of the field that has the form's id. */
	idField?: string;
	/** The names of the hidden fields that mean something only to the plugin. */
	deadFields?: RegExp;
	/** The names of those in which it encodes the form's settings, and so its recipient. */
	privateFields?: RegExp;
	/** The classes of what works only with the plugin, such as a button to the next step. */
	deadParts?: RegExp;
	/** The classes of what is hidden until the plugin's script shows it. */
	revealed?: RegExp;
	/** The classes of what its script shows only for some answers. */
	conditional?: RegExp;
	/** The handles of its scripts that a borrowed page does without. */
	replacedScripts?: RegExp;
	/** The class of the element in which its script draws the form, where WordPress prints none. */
	drawnInto?: string;
	/** Its forms work the site, as a cart's do, and are no messages for a service. */
	isInteractive?: boolean;
	/** Makes the markup what it is on WordPress's page, wherever the form is sent. */
	mend?(form: Element, parent: Element | undefined, page: OptimizePage): void;
	/** Readies the form for WordPress, and gives its `action`. */
	toWordPress?(form: Element, sending: WordPressSending): string | undefined;
}

export interface FormExtension {
	name: string;
	/** @internal */
	forms?: readonly FormPlugin[];
}
