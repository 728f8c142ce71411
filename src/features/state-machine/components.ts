// A state chart is plain data, which the player keeps in a component of its own.
export { type StateChart, tickChart } from './chart.ts';
