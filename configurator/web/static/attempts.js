// A request that got no answer may have been carried out all the same. Sent again with the same key in its
// header "Idempotency-Key", it is carried out only once.

export function attemptKey() {
  // crypto.randomUUID is missing over plain HTTP.
  return crypto.getRandomValues(new Uint32Array(4)).join("-");
}
