package org.railsched.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Columns that line up in a fixed-width font. */
final class TextTable {
  private final String alignments;
  private final List<List<String>> rows = new ArrayList<>();

  /** Takes one letter for each column: {@code l} to align it left, {@code r} right. */
  TextTable(String alignments) {
    this.alignments = alignments;
  }

  void add(String... cells) {
    rows.add(Stream.of(cells).map(Terminal::harmless).toList());
  }

  /** The rows, indented. */
  List<String> lines() {
    int[] widths = new int[alignments.length()];
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        widths[i] = Math.max(widths[i], Terminal.width(row.get(i)));
      }
    }
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < row.size(); i++) {
        String padding = " ".repeat(widths[i] - Terminal.width(row.get(i)));
        line.append("  ")
            .append(alignments.charAt(i) == 'r' ? padding + row.get(i) : row.get(i) + padding);
      }
      lines.add(line.toString().stripTrailing());
    }
    return lines;
  }
}
