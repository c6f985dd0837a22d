import type { BlockScope } from '../../render/page.ts';

/** Reports a block that a static site cannot offer, and renders nothing. */
export function leaveOut(
	{ page, name }: Pick<BlockScope, 'page' | 'name'>,
	reason: string,
	level: 'warning' | 'note' = 'warning',
	fix?: string,
): string {
	page.report({
		code: 'left-out-block',
		subject: name,
		message: `The block ${name} is left out, because ${reason}.`,
		hint: `${fix ? `${fix} Or replace` : 'Replace'} it with defineBlock({ name: '${name}', component }), or list it in the \`exclude\` option.`,
		level,
	});
	return '';
}

export const needsWordPress = (scope: BlockScope): string => leaveOut(scope, 'it needs a running WordPress');

export const COMMENTS_FIX = "Set forms: 'wordpress' to send comments to WordPress.";
