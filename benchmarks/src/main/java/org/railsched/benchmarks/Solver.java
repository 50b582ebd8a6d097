package org.railsched.benchmarks;

/** The engine and its peers. */
enum Solver {
  RAILSCHED("Railsched"),
  IMITATOR("IMITATOR"),
  CPSAT("CP-SAT");

  private final String title;

  Solver(String title) {
    this.title = title;
  }

  String title() {
    return title;
  }
}
