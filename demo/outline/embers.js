// <game-mesh embers="orangered" embers-heat="6">
import { defineMaterial, field } from '../../dist/engine.js';

defineMaterial({
  name: 'embers',
  help: 'Glowing veins that creep over a surface.',
  fields: {
    color: field.color({ default: '#ff6a1f' }),
    heat: field.number({ default: 7, min: 0 }),
    veins: field.number({ default: 4, min: 0, help: 'About how many to a metre.' }),
  },
  wgsl: `
    fn paint(point: SurfacePoint, base: Surface) -> Surface {
      var p = point.position * fields.veins;
      p += sin(p.yzx * 1.3 + frame.time * 0.6) * 0.7;
      let vein = 1.0 - smoothstep(0.0, 0.2, abs(dot(sin(p), cos(p.zxy))));
      var surface = base;
      surface.emissive = fields.color.rgb * fields.heat * vein * vein;
      return surface;
    }`,
});
