import { defineComponent, field } from 'game-elements/engine';

// Gives every tag the attributes `pulse` and `pulse-period`.
defineComponent({
  name: 'pulse',
  fields: {
    amount: field.number({ default: 0.15, min: 0, max: 1 }),
    period: field.number({ default: 1.2, min: 0.1, unit: 's' }),
  },
  fixedUpdate({ element, fields, time }) {
    element.scale = 1 + fields.amount * Math.sin((2 * Math.PI * time.elapsed) / fields.period);
  },
});
