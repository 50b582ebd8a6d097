package org.railsched.dsl.ide;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.eclipse.lsp4j.Diagnostic;
import org.railsched.dsl.draft.Document;
import org.railsched.dsl.draft.Mention;
import org.railsched.dsl.draft.Statement;
import org.railsched.dsl.draft.Symbol;
import org.railsched.dsl.ide.workspace.Documents;

/**
 * Measures how soon the packaged server's diagnostics follow an edit, in each model given and in
 * one ten times its size. See docs/developer/language-server.md for the command.
 */
final class DiagnosticsBenchmark {
  private static final int WARM_UP = 60;
  private static final int EDITS = 40;

  /** Milliseconds: the first from starting the server, the others for one edit. */
  private record Times(double first, double median, double slow, double processor) {}

  private DiagnosticsBenchmark() {}

  public static void main(String[] args) throws Exception {
    if (args.length == 0) {
      System.err.println("Give one or more .rail files.");
      System.exit(2);
    }
    Path jars =
        Path.of(RailServer.class.getProtectionDomain().getCodeSource().getLocation().toURI())
            .getParent();
    System.out.println(
        "| model | lines | start to first diagnostics | edit, median | edit, 90th percentile | CPU time for an edit | median against the original |");
    System.out.println("| --- | ---: | ---: | ---: | ---: | ---: | ---: |");
    for (String name : args) {
      Documents documents = new Documents();
      Path file = Path.of(name).toAbsolutePath();
      List<Document> model =
          documents.withImports(
              documents.get(file).orElseThrow(() -> new IOException("cannot read " + name)));
      double original = 0;
      for (int size : List.of(1, 10)) {
        String text = copies(model, size);
        Times times = measure(jars, text);
        original = size == 1 ? times.median() : original;
        System.out.printf(
            Locale.ROOT,
            "| %s%s | %d | %.0f ms | %.0f ms | %.0f ms | %.0f ms | %.1f |%n",
            file.getFileName(),
            size == 1 ? "" : " × " + size,
            text.lines().count(),
            times.first(),
            times.median(),
            times.slow(),
            times.processor(),
            times.median() / original);
      }
    }
  }

  /** One file with that many copies of everything, each with names of its own. */
  private static String copies(List<Document> model, int count) {
    StringBuilder all = new StringBuilder();
    for (int copy = 0; copy < count; copy++) {
      for (Document file : model) {
        StringBuilder text = new StringBuilder(file.text());
        for (Statement statement : Lists.reverse(file.statements())) {
          if (statement.is("import")) {
            text.delete(statement.span().start(), statement.span().end());
          }
          for (Mention name : Lists.reverse(statement.mentions())) {
            Symbol own =
                new Symbol(name.symbol().namespace(), name.name() + (copy == 0 ? "" : "_c" + copy));
            text.replace(name.span().start(), name.span().end(), own.written());
          }
        }
        all.append(text).append('\n');
      }
    }
    return all.toString();
  }

  /** Each edit leaves the model valid, so that every rule runs, and changes one warning. */
  private static Times measure(Path jars, String text) throws IOException {
    long start = System.nanoTime();
    try (ServerUnderTest server = new ServerUnderTest(jars, "{capabilities: {}}")) {
      Buffer buffer = new Buffer(server, "untitled:model", "constant edit0 = 1\n" + text);
      buffer.diagnostics();
      double first = (System.nanoTime() - start) / 1e6;
      List<Double> times = new ArrayList<>();
      Duration processor = Duration.ZERO;
      for (int edit = 1; edit <= WARM_UP + EDITS; edit++) {
        if (edit == WARM_UP + 1) {
          times.clear();
          processor = server.processorTime();
        }
        start = System.nanoTime();
        List<Diagnostic> marks = buffer.replace("edit" + (edit - 1), "edit" + edit).diagnostics();
        times.add((System.nanoTime() - start) / 1e6);
        if (!buffer.marks().contains("unused-value on edit" + edit)) {
          throw new IllegalStateException("the model must be valid, but has " + marks);
        }
      }
      Collections.sort(times);
      double each = server.processorTime().minus(processor).toMillis() / (double) EDITS;
      return new Times(first, times.get(EDITS / 2), times.get(EDITS * 9 / 10), each);
    }
  }
}
