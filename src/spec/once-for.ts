/** Remembers what `derive` gave for a part of a spec. Specs are never changed, so the answer holds. */
export function onceFor<Part extends object, Derived>(derive: (part: Part) => Derived): (part: Part) => Derived {
  const known = new WeakMap<Part, Derived>();
  return (part) => {
    if (!known.has(part)) known.set(part, derive(part));
    return known.get(part) as Derived;
  };
}
