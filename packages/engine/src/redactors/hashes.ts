/** Our own hash redactors. Their tokens have nothing that JSON would escape. */
export const HASHES: WeakSet<object> = /* @__PURE__ */ new WeakSet();
