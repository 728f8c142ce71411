import { importFields } from '../../assets/import-options.ts';
import type { DataTag } from '../../runtime/feature.ts';
import { Assets } from '../../runtime/game-assets.ts';
import { asset } from '../../schema/types/link.ts';

const fields = { src: asset({ help: 'The file, which loads with the scene.' }), ...importFields };

export const assetTag: DataTag<typeof fields> = {
  help: 'Says how the game imports one file, wherever it is used.',
  icon: 'M3.5 1.5H9l3.5 3.5v9.5h-9zM9 1.5V5h3.5',
  fields,
  handle(game) {
    const assets = game.resources.get(Assets);
    const configured = new Map<object, string>();
    const remove = (tag: object): void => {
      const url = configured.get(tag);
      if (url) assets.configure(url, {});
      configured.delete(tag);
    };
    return {
      remove,
      update(tag) {
        const { src, ...options } = tag.read();
        if (src !== configured.get(tag)) remove(tag);
        if (src) assets.configure(src, options);
        configured.set(tag, src);
      },
    };
  },
};
