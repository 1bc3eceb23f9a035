// True in a package's `development` build. In its production build the constant is false, and the
// bundler drops whatever `if (isDev)` guards. The import condition of the same name picks the file.
export { isDev } from "#mode";
