import { setValue } from '../../../fix.js';
import { defineRule } from '../../../rule.js';

export const fileOffsets = defineRule({
  id: 'file-offsets',
  category: 'data-loss',
  summary: 'A receiver that reads files from the beginning must remember where it stopped.',
  check({ config, report }) {
    if (config.isFragment) return;
    for (const receiver of config.running) {
      for (const start of receiver.withFact('rereadsAt')) {
        const { settings } = receiver;
        const storage = settings.get('storage');
        if (start.string() !== start.schema.facts?.rereadsAt || storage.isSet || storage.isUnknown) continue;
        // These read a file once and for all, or again on purpose.
        const isMeant = ['delete_after_read', 'replay_file'].map((key) => settings.get(key));
        if (isMeant.some((each) => each.isUnknown || each.boolean())) continue;

        const stores = config.runningOfType('extension', 'file_storage');
        const store = stores.length === 1 ? stores[0]?.id : undefined;
        report({
          at: start,
          message: `${receiver.id} starts at the beginning and has no storage, so each restart sends everything again`,
          hint: store ? `add storage: ${store}` : 'enable a file_storage extension, and name it in storage',
          fix: store ? setValue(store, { safe: false, on: storage }) : undefined,
        });
      }
    }
  },
});
