/** An entry in a circular, doubly linked list. One that holds no entry marks the list's ends. */
export class Link<K, V> {
  previous: this = this;
  next: this = this;
  key: K;
  value: V;

  constructor(key?: K, value?: V) {
    this.key = key as K;
    this.value = value as V;
  }

  insertAfter(previous: this): void {
    this.previous = previous;
    this.next = previous.next;
    previous.next = this.next.previous = this;
  }

  /** Leaves the list, but still points at the neighbours it had. */
  remove(): void {
    this.previous.next = this.next;
    this.next.previous = this.previous;
  }
}
