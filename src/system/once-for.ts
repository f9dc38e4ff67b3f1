/** Remembers what `derive` gave for an object. Only for what stays the same while that object lives. */
export function onceFor<Part extends object, Derived>(derive: (part: Part) => Derived): (part: Part) => Derived {
  const known = new WeakMap<Part, Derived>();
  return (part) => {
    if (!known.has(part)) known.set(part, derive(part));
    return known.get(part) as Derived;
  };
}
