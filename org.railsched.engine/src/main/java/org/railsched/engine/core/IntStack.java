package org.railsched.engine.core;

import java.util.Arrays;

/** A growing list of ints without boxing. */
public final class IntStack {
  private int[] items = new int[16];
  private int size;

  public void push(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, 2 * size);
    }
    items[size++] = item;
  }

  public int pop() {
    return items[--size];
  }

  /** Takes one out, and puts the last in its place. */
  public int popAt(int index) {
    int item = items[index];
    items[index] = pop();
    return item;
  }

  public int get(int index) {
    return items[index];
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public void truncate(int length) {
    size = length;
  }

  public int[] toArray() {
    return Arrays.copyOf(items, size);
  }
}
