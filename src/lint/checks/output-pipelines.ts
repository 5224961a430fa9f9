import { splitId } from '../../config/ids.js';
import { didYouMean } from '../../text/suggest.js';
import { defineCheck } from '../validation/check.js';

/** The setting lists pipelines that a connector sends to. It is created once for each signal, and looks each one up. */
export default defineCheck(({ setting, component, config, report }) => {
  if (component === undefined || config.isFragment || !config.areUsesKnown('connector')) return;
  const { id, inputs, outputs } = component;
  const signals = inputs.map(({ signal }) => signal).filter((signal) => outputs.some((each) => each.signal === signal));
  if (signals.length === 0) return;

  for (const item of setting.items()) {
    const written = item.string();
    if (written === undefined) continue;
    const name = splitId(written).text;
    const target = outputs.find((pipeline) => pipeline.id === name);
    const other = signals.find((signal) => signal !== target?.signal);
    const refuse = (problem: string, hint?: string): void =>
      report({ rule: 'undefined-reference', at: item, message: `${id} sends to ${item.show()}, ${problem}`, hint });
    if (target !== undefined) {
      if (other !== undefined)
        refuse(`which cannot take the ${other} that it also carries`, 'make one connector for each signal');
    } else if (config.pipelines.some((pipeline) => pipeline.id === name)) {
      refuse('which does not receive from it', `add ${id} to the receivers of that pipeline`);
    } else {
      refuse(
        'and there is no such pipeline',
        didYouMean(
          name,
          outputs.map((pipeline) => pipeline.id),
        ),
      );
    }
  }
});
