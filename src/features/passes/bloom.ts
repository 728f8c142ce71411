import type { PassContext, PassHooks } from '../../render.ts';
import wgsl from './bloom.wgsl';

const HALVINGS = 6;
const mixed = { srcFactor: 'src-alpha', dstFactor: 'one-minus-src-alpha' } as const;
const added = {
  color: { srcFactor: 'one', dstFactor: 'one' },
  // Where the page shows through, the glow covers some of it.
  alpha: { srcFactor: 'one-minus-dst-alpha', dstFactor: 'one' },
} as const;

export async function setUpBloom(context: PassContext): Promise<PassHooks> {
  const halves = Array.from({ length: HALVINGS }, (_, i) =>
    context.target({ scale: 0.5 / 2 ** i }),
  );
  const inputs = ['source'];
  const [bright, halve, spread, glow] = await Promise.all([
    context.screen({ wgsl, inputs, flags: ['BRIGHT'] }),
    context.screen({ wgsl, inputs }),
    context.screen({ wgsl, inputs, flags: ['SPREAD'], blend: { color: mixed, alpha: mixed } }),
    context.screen({ wgsl, inputs, flags: ['SPREAD', 'GLOW'], blend: added }),
  ]);
  return {
    draw() {
      bright.draw(halves[0].texture, context.picture);
      for (let i = 1; i < HALVINGS; i++) halve.draw(halves[i].texture, halves[i - 1].texture);
      for (let i = HALVINGS - 1; i > 0; i--) spread.draw(halves[i - 1].texture, halves[i].texture);
      glow.draw(context.picture, halves[0].texture);
    },
  };
}
