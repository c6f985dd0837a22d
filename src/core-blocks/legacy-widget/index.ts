import type { PluginWidget } from '../../render/extension.ts';
import type { Renderer } from '../../render/renderer.ts';
import { asObject, type JsonObject, scalarText } from '../../values/json.ts';
import { maybeUnserialize } from '../../values/unserialize.ts';
import { type BlockScope, defineCoreBlock } from '../shared/index.ts';
import { leaveOut } from '../shared/left-out.ts';

const leaveWidgetOut = (scope: BlockScope): string => leaveOut(scope, "only WordPress can run a widget's PHP");

export const legacyWidget = defineCoreBlock({ name: 'core/legacy-widget', render: leaveWidgetOut });

/** The block keeps them as JSON where the widget allows it, and always in PHP's format. */
function settingsOf({ attributes }: BlockScope): JsonObject {
	const { raw, encoded } = asObject(attributes.instance);
	return asObject(raw ?? maybeUnserialize(Buffer.from(scalarText(encoded), 'base64').toString('latin1')));
}

/** The block's renderer, for a build that knows these widgets. */
export function legacyWidgetWith(widgets: ReadonlyMap<string, PluginWidget>): Renderer {
	return {
		name: legacyWidget.name,
		render: (scope) =>
			widgets.get(scalarText(scope.attributes.idBase))?.(settingsOf(scope), scope.page) ?? leaveWidgetOut(scope),
	};
}
