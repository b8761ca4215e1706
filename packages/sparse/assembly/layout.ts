// Where the arrays of one factorisation lie in its memory. src/ldl/kernel.ts places them and says what they hold.

export declare const values: usize;
export declare const pivots: usize;
export declare const vector: usize;
export declare const scratch: usize;
export declare const columnStart: usize;
export declare const columnItems: usize;
export declare const rowStart: usize;
export declare const rowItems: usize;
export declare const targets: usize;
export declare const nextItem: usize;
export declare const signs: usize;
