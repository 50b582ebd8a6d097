package org.railsched.engine.core;

import java.util.Arrays;

/** A reusable list of facts; see {@link Trail}. */
public final class Facts {
  int[] variable = new int[16];
  long[] value = new long[16];
  int size;

  public Facts clear() {
    size = 0;
    return this;
  }

  /** Adds a literal, unless it is there already, or always true. */
  public Facts add(int literal) {
    return literal == Trail.TRUE || has(literal) ? this : add(literal, 1);
  }

  Facts add(int subject, long least) {
    if (size == variable.length) {
      variable = Arrays.copyOf(variable, 2 * size);
      value = Arrays.copyOf(value, 2 * size);
    }
    variable[size] = subject;
    value[size++] = least;
    return this;
  }

  public int[] literals() {
    return Arrays.copyOf(variable, size);
  }

  public int get(int index) {
    return variable[index];
  }

  public int size() {
    return size;
  }

  public boolean has(int literal) {
    for (int i = 0; i < size; i++) {
      if (variable[i] == literal) {
        return true;
      }
    }
    return false;
  }

  public boolean areAmong(Facts others) {
    for (int i = 0; i < size; i++) {
      if (!others.has(variable[i])) {
        return false;
      }
    }
    return true;
  }
}
