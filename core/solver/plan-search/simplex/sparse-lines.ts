/** The rows or the columns of a sparse matrix. Storage grows as needed and is kept between uses. */
export class SparseLines {
  count = 0;
  /** Line `n` has the entries from `start[n]` up to `start[n + 1]`. */
  start = new Int32Array(64);
  index = new Int32Array(256);
  value = new Float64Array(256);
  private filled = 0;

  clear(): void {
    this.count = this.filled = 0;
  }

  /** Adds an entry to the line being written. */
  push(index: number, value: number): void {
    if (this.filled === this.index.length) this.reserve(this.count, this.filled + 1);
    this.index[this.filled] = index;
    this.value[this.filled++] = value;
  }

  endLine(): void {
    this.reserve(this.count + 1, this.filled);
    this.start[++this.count] = this.filled;
  }

  /** Becomes the transpose of `lines`, whose indexes are below `count`. */
  transpose(lines: SparseLines, count: number): void {
    const entries = lines.start[lines.count];
    this.reserve(count + 1, entries);
    const { start, index, value } = this;
    start.fill(0, 0, count + 2);
    for (let entry = 0; entry < entries; entry++) start[lines.index[entry] + 2]++;
    for (let line = 2; line <= count; line++) start[line] += start[line - 1];
    for (let line = 0; line < lines.count; line++) {
      for (let entry = lines.start[line]; entry < lines.start[line + 1]; entry++) {
        const at = start[lines.index[entry] + 1]++;
        index[at] = line;
        value[at] = lines.value[entry];
      }
    }
    this.count = count;
    this.filled = entries;
  }

  /** Adds `factor` times a line to a dense vector. */
  addTo(vector: Float64Array, line: number, factor: number): void {
    const { start, index, value } = this;
    for (let entry = start[line], end = start[line + 1]; entry < end; entry++) {
      vector[index[entry]] += factor * value[entry];
    }
  }

  dot(vector: Float64Array, line: number): number {
    const { start, index, value } = this;
    let sum = 0;
    for (let entry = start[line], end = start[line + 1]; entry < end; entry++) {
      sum += vector[index[entry]] * value[entry];
    }
    return sum;
  }

  private reserve(lines: number, entries: number): void {
    if (lines >= this.start.length) this.start = copied(this.start, new Int32Array(2 * lines));
    if (entries <= this.index.length) return;
    this.index = copied(this.index, new Int32Array(2 * entries));
    this.value = copied(this.value, new Float64Array(2 * entries));
  }
}

function copied<List extends Int32Array | Float64Array>(from: List, to: List): List {
  to.set(from);
  return to;
}
