// Stands in for Yoga, Ink's flexbox engine, in the bundle. Our frames are a column of one-line rows, and setting up
// Yoga's WebAssembly to find that out takes a quarter of the time to the first frame.

class RowNode {
  readonly #children: RowNode[] = [];
  #isText = false;
  #top = 0;
  #height = 0;

  insertChild(child: RowNode, index: number): void {
    this.#children.splice(index, 0, child);
  }

  removeChild(child: RowNode): void {
    this.#children.splice(this.#children.indexOf(child), 1);
  }

  setMeasureFunc(): void {
    this.#isText = true;
  }

  calculateLayout(): void {
    this.#height = Number(this.#isText);
    for (const child of this.#children) {
      child.calculateLayout();
      child.#top = this.#height;
      this.#height += child.#height;
    }
  }

  getChildCount(): number {
    return this.#children.length;
  }

  getComputedTop(): number {
    return this.#top;
  }

  getComputedHeight(): number {
    return this.#height;
  }
}

const zero = () => 0;
const UNUSED = [
  ...['getComputedLeft', 'getComputedWidth', 'getComputedPadding', 'getComputedBorder', 'getDisplay'],
  ...['setDisplay', 'setWidth', 'markDirty', 'unsetMeasureFunc', 'freeRecursive'],
];
Object.assign(RowNode.prototype, Object.fromEntries(UNUSED.map((method) => [method, zero])));

export default {Node: {create: () => new RowNode()}, DISPLAY_NONE: 1};
