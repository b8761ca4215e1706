export { minimumDegreeOrder } from './ordering/minimum-degree.js';
