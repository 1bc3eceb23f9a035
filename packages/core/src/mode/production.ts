export const isDev: boolean = false;
