import type { Statement } from './formula.js';

const FREE = Infinity;
const TWENTY = Array.from({ length: 20 }, (_, j) => `x${j + 1}`);

export const AWKWARD: Record<string, Statement & { optimum: number }> = {
  'a row that stands twice': {
    minimise: 'x1^2 + x2^2 + x3^2',
    rows: ['x1 + x2 + x3 = 3', 'x1 + x2 + x3 = 3'],
    start: [5, -2, 0],
    optimum: 3,
  },
  'a row that is the sum of two others': {
    minimise: 'x1^2 + x2^2 + x3^2 + x4^2',
    rows: ['x1*x2 = 1', 'x3 + x4 = 2', 'x1*x2 + x3 + x4 = 3'],
    start: [2, 3, 0, 0],
    optimum: 4,
  },
  'a Jacobian that vanishes at the start': {
    minimise: '(x1 - 2)^2 + x2^2',
    rows: ['x1^2 + x2^2 = 1'],
    start: [0, 0],
    optimum: 1,
  },
  'a variable that nothing depends on': { minimise: '(x1 - 1)^2', start: [4, 7], optimum: 0 },
  'a problem without an interior': {
    minimise: 'x1 + (x2 - 2)^2',
    rows: ['x1 + x2 <= 1', 'x1 + x2 >= 1'],
    start: [3, 3],
    lower: 0,
    optimum: 1,
  },
  'a complementarity row': {
    minimise: '(x1 - 1)^2 + (x2 - 2)^2',
    rows: ['x1*x2 <= 0'],
    start: [0.5, 3],
    lower: 0,
    optimum: 1,
  },
  'a concave objective': { minimise: '-x1^2 - 2*x2^2', start: [0.1, 0.2], lower: -1, upper: 2, optimum: -12 },
  'a start next to a maximum': {
    minimise: 'x1 + x2',
    rows: ['x1^2 + x2^2 = 2'],
    start: [1.01, 0.99],
    optimum: -2,
  },
  'a start next to a saddle': { minimise: 'x1^2 + (x2^2 - 1)^2', start: [1, 1e-3], optimum: 0 },
  'the Maratos effect': {
    minimise: '2*(x1^2 + x2^2 - 1) - x1',
    rows: ['x1^2 + x2^2 = 1'],
    start: [Math.cos(0.5), Math.sin(0.5)],
    optimum: -1,
  },
  // After Wächter and Biegler (2000): Newton steps alone jam at the bounds, so it takes the feasibility phase.
  'steps that jam at the bounds': {
    minimise: 'x1',
    rows: ['x1^2 - x2 = -1', 'x1 - x3 = 1'],
    start: [-3, 1, 1],
    lower: [-FREE, 0, 0],
    optimum: 1,
  },
  'a huge objective': {
    minimise: '1e9*((x1 - 1)^2 + (x2 - 2)^2)',
    rows: ['x1 + x2 <= 1'],
    start: [0, 0],
    optimum: 2e9,
  },
  'a huge and a tiny row': {
    minimise: 'x1^2 + x2^2 + x3^2',
    rows: ['1e7*(x1 - x2) = 0', '1e-5*(x2 + x3) = 3e-5'],
    start: [1, 5, 9],
    optimum: 6,
  },
  'variables of far different sizes': {
    minimise: '(x1/1e6 - 1)^2 + (1e5*x2 - 1)^2',
    rows: ['x1*x2 = 10'],
    start: [3e6, 2e-5],
    optimum: 0,
  },
  'full steps that give NaN': {
    minimise: 'x1 - log(x1) + x2^2',
    rows: ['sqrt(x1) + x2 >= 0.5'],
    start: [30, 0],
    optimum: 1,
  },
  'a fixed variable': {
    minimise: 'x1*x2 + x2^2 + x3',
    rows: ['x1 + x2 + x3 >= 0'],
    start: [0, 0, 0],
    lower: [3, -FREE, -FREE],
    upper: [3, FREE, FREE],
    optimum: -4,
  },
  'nothing but fixed variables': {
    minimise: 'x1*x2',
    rows: ['x1 + x2 <= 5'],
    start: [0, 0],
    lower: 2,
    upper: 2,
    optimum: 4,
  },
  'a row without bounds': {
    minimise: '(x1 - 3)^2',
    rows: ['x1^2 in -Infinity Infinity'],
    start: [0],
    optimum: 0,
  },
  'a long inequality': {
    minimise: TWENTY.map((x) => `${x}^2`).join(' + '),
    rows: [`${TWENTY.join(' + ')} >= 40`],
    start: TWENTY.map(() => 0),
    optimum: 80,
  },
};

export const INFEASIBLE: Record<string, Statement> = {
  'two discs apart': { minimise: 'x1', rows: ['x1^2 + x2^2 <= 1', '(x1 - 3)^2 + x2^2 <= 1'], start: [0, 1] },
  'parallel planes': {
    minimise: 'x1^2 + x2^2 + x3^2',
    rows: ['x1 + x2 + x3 = 1', 'x1 + x2 + x3 = 2'],
    start: [0, 0, 0],
  },
  'a row beyond the bounds': {
    minimise: 'x1 - x2',
    rows: ['x1 + x2 = 5'],
    start: [1, 1],
    lower: 0,
    upper: 2,
  },
  'a negative square': { minimise: 'x2^2', rows: ['x1^2 + x2^2 = -1'], start: [2, 1] },
  'crossed bounds': { minimise: 'x1', start: [0], lower: 1, upper: 0 },
};

export const UNBOUNDED: Record<string, Statement> = {
  'a concave parabola': { minimise: '-x1^2', start: [1] },
  'a ray': { minimise: '-x1 - x2', rows: ['x1 - 2*x2 >= 0'], start: [3, 1], lower: 0 },
};
