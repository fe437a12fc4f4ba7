export { matches } from './filter/matches.js';
