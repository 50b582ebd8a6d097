package org.railsched.model.dynamics;

/** A distance, over which the mean gradient under the train changes evenly. */
record Ground(double metres, double from, double to) {
  double gradientAt(double covered) {
    return from == to ? from : from + (to - from) * covered / metres;
  }

  double steepest() {
    return Math.max(from, to);
  }

  /** Between two distances from its start. */
  Ground part(double start, double end) {
    return new Ground(end - start, gradientAt(start), gradientAt(end));
  }
}
