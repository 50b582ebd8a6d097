package org.railsched.dsl.ide.server;

import com.google.common.hash.Hashing;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.BiFunction;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.railsched.api.Drawing;
import org.railsched.dsl.draft.Document;
import org.railsched.dsl.draft.ModelSnapshot;
import org.railsched.dsl.ide.workspace.Positions;
import org.railsched.dsl.text.Span;

/** Answers for the editors' schematic. It draws on a thread of its own, so that typing goes on. */
final class SchematicRequests {
  private record Subject(ModelSnapshot model, Document file) {}

  private record Picture(ModelSnapshot model, Drawing drawing, String svg, String stamp) {}

  private static final Drawing.Focus NO_FOCUS =
      new Drawing.Focus(List.of(), Optional.empty(), List.of());

  private final Session session;
  private final Executor thread =
      Executors.newSingleThreadExecutor(
          new ThreadFactoryBuilder().setDaemon(true).setNameFormat("schematic").build());

  /** Kept, so that a move of the cursor draws nothing. */
  private Picture last;

  SchematicRequests(Session session) {
    this.session = session;
  }

  CompletableFuture<RailProtocol.SchematicResult> show(RailProtocol.SchematicParams params) {
    return ask(params.uri(), (picture, file) -> result(picture, file, params));
  }

  private static RailProtocol.SchematicResult result(
      Picture picture, Document file, RailProtocol.SchematicParams params) {
    Drawing.Focus focus =
        params.position() == null
            ? NO_FOCUS
            : picture.drawing.focus(file.source(Positions.offset(file, params.position())));
    String notice =
        picture.drawing.isEmpty()
            ? "There is no track to draw yet."
            : focus
                .train()
                .map(name -> (focus.route().isEmpty() ? "No route for " : "The routes of ") + name)
                .orElse("");
    return new RailProtocol.SchematicResult(
        picture.model.root().uri(),
        picture.stamp,
        picture.stamp.equals(params.stamp()) ? null : picture.svg,
        focus.parts(),
        focus.route(),
        notice);
  }

  /** The answer is null if the part has gone. */
  CompletableFuture<Location> declaration(RailProtocol.PartParams params) {
    return ask(
        params.uri(),
        (picture, file) ->
            picture
                .drawing
                .declaration(params.part())
                .flatMap(name -> location(picture.model, name))
                .orElse(null));
  }

  private static Optional<Location> location(ModelSnapshot model, Drawing.Declaration name) {
    return model
        .file(name.start().file())
        .map(
            file ->
                Positions.location(
                    file, new Span(file.offset(name.start()), file.offset(name.end()))));
  }

  /** The answer is null if the file is neither open nor readable. */
  private <T> CompletableFuture<T> ask(String uri, BiFunction<Picture, Document, T> question) {
    return session
        .ask(
            uri == null ? null : new TextDocumentIdentifier(uri),
            file -> new Subject(session.models().around(file), file))
        .thenApplyAsync(
            subject ->
                subject == null ? null : question.apply(picture(subject.model), subject.file),
            thread);
  }

  private Picture picture(ModelSnapshot model) {
    if (last == null || !last.model.equals(model)) {
      Drawing drawing = Drawing.of(model.root().path(), model.root().text(), model.unsaved());
      String svg = drawing.toSvg();
      String stamp = Hashing.murmur3_128().hashUnencodedChars(svg).toString();
      last = new Picture(model, drawing, svg, stamp);
    }
    return last;
  }
}
