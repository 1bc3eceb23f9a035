export const isDev: boolean = true;
