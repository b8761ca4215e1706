export const X = (k: string, d: number) => +(process.env[k] ?? d);
