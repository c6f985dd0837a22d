import { writeFiles } from '../support/astro.ts';
import { commandIn } from '../support/command.ts';
import { temporaryFolder } from '../support/engine.ts';

const heading = (level: number) =>
	`<!-- wp:heading {"level":${level}} --><h${level} class="wp-block-heading">Level ${level}</h${level}><!-- /wp:heading -->`;
export const folder = temporaryFolder();
writeFiles(folder, {
	'content/old.html': `<!-- wp:list --><ul><li>One</li></ul><!-- /wp:list -->${heading(2)}<!-- wp:acme/pricing /-->`,
	'content/odd.html': `<!-- wp:group --><div class="wp-block-group">${heading(3)}</div><!-- /wp:group -->
<!-- wp:html --><script>steal()</script><a href="/gone/<img/src=x/onerror=alert(1)>/">Dead</a><!-- /wp:html -->
<!-- wp:shortcode -->[members]Secret[/members]<!-- /wp:shortcode -->`,
});

export const command = (...args: string[]) => commandIn(folder, ...args);
