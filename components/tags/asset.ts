import { importFields } from '../../src/assets/import-options.ts';
import { asset } from '../../src/schema/types/link.ts';
import type { PlainTag } from './plain-tag.ts';

const fields = { src: asset({ help: 'The file, which loads with the scene.' }), ...importFields };

export const assetTag: PlainTag<typeof fields> = {
  name: 'game-asset',
  help: 'Says how the game imports one file, wherever it is used.',
  fields,
  handle({ game, reporter }) {
    const configured = new Map<object, string>();
    const remove = (link: object): void => {
      const url = configured.get(link);
      if (url) game.assets.configure(url, {});
      configured.delete(link);
    };
    return {
      remove,
      update(link) {
        const { src, ...options } = link.read(reporter);
        if (src !== configured.get(link)) remove(link);
        if (src) game.assets.configure(src, options);
        configured.set(link, src);
      },
    };
  },
};
