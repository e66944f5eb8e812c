/**
 * True in Node and a bundler's development build, false in production and where no bundler has run, as through an
 * import map. The build puts it before each test of the mode. `typeof process` would not do: bundlers leave none.
 */
export const isDevelopment: boolean = /* @__PURE__ */ (() => {
  try {
    return process.env.NODE_ENV !== 'production'
  } catch {
    return false
  }
})()
