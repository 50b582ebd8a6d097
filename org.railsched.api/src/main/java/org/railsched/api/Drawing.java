package org.railsched.api;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.railsched.dsl.ArgumentException;
import org.railsched.dsl.RailArguments;
import org.railsched.dsl.draft.Document;
import org.railsched.dsl.draft.ModelSnapshot;
import org.railsched.dsl.draft.Symbol;
import org.railsched.dsl.scoping.Namespace;
import org.railsched.model.Diagnostic;
import org.railsched.model.Railway;
import org.railsched.model.Source;
import org.railsched.model.exact.Rational;
import org.railsched.report.schematic.DrawnPart;

/**
 * The track of a model as a schematic, as {@code railsched draw} makes it. A model with errors is
 * drawn as far as it can be read. Several threads may use a drawing at once.
 *
 * <p>A part is a segment, node or place, named by its {@code data-part} attribute in the picture.
 * The form of those names may change.
 */
public final class Drawing {
  /**
   * What a place in the text is about.
   *
   * @param parts what is named there, or else what its statement declares or names
   * @param train the train or type that it is about, as the language writes the name
   * @param route the parts that lie on any route of that train
   */
  public record Focus(List<String> parts, Optional<String> train, List<String> route) {}

  /** A name in the text, from its first character to just after its last. */
  public record Declaration(Source start, Source end) {}

  // Both work things out when first asked, which is why the methods are synchronized.
  private final ModelSnapshot model;
  private final ModelDrawing picture;

  /** Each variant reads the texts for itself, so that it shares nothing with another. */
  private final Supplier<ModelSnapshot> texts;

  private final Map<String, Rational> chosen;

  private Drawing(Supplier<ModelSnapshot> texts, Map<String, Rational> chosen) {
    this.texts = texts;
    this.chosen = chosen;
    this.model = texts.get();
    this.picture = new ModelDrawing(model);
  }

  /**
   * Draws a file with all that it imports.
   *
   * @throws InvalidInputException if it cannot be read at all
   */
  public static Drawing of(Path file) throws InvalidInputException {
    return of(file, ModelTexts.read(file).text(), Map.of());
  }

  /** Draws texts that stand in for files, as in {@link Model#load(Path, String, Map)}. */
  public static Drawing of(Path file, String text, Map<Path, String> unsaved) {
    Map<Path, String> others = Map.copyOf(unsaved);
    return new Drawing(() -> ModelSnapshot.of(file, text, others), Map.of());
  }

  /**
   * The variant in which some parameters are fixed, by settings such as {@code loop=1}. A model
   * with errors is drawn as before.
   *
   * @throws InvalidInputException as {@link Model#with(List)} does
   */
  public synchronized Drawing with(List<String> settings) throws InvalidInputException {
    if (settings.isEmpty() || model.railway().isEmpty()) {
      return this;
    }
    try {
      Railway fixed = RailArguments.set(model.railway().get().fix(chosen), settings).railway();
      return new Drawing(texts, fixed.fixedValues());
    } catch (ArgumentException problem) {
      throw new InvalidInputException("bad-value", problem.getMessage(), Source.NONE);
    }
  }

  /** The model's errors and warnings. */
  public synchronized List<Diagnostic> diagnostics() {
    return ModelTexts.diagnostics(model.findings());
  }

  /** The file, and all that it imports and that can be read. */
  public List<Path> files() {
    return model.files().stream().map(Document::path).toList();
  }

  /** Whether there is no track to draw. */
  public boolean isEmpty() {
    return picture.isEmpty();
  }

  public synchronized String toSvg() {
    return picture.svg(Set.of(), chosen);
  }

  /**
   * The picture with the routes of a train.
   *
   * @throws InvalidInputException if there is no such train
   */
  public synchronized String toSvg(String train) throws InvalidInputException {
    Symbol symbol = new Symbol(Namespace.TRAIN, train);
    if (model.declaration(symbol).isEmpty()) {
      throw new InvalidInputException(
          "usage",
          "There is no train '" + train + "' in " + model.root().path() + ".",
          Source.NONE);
    }
    return picture.svg(picture.routes(symbol), chosen);
  }

  /** For an editor's cursor. It holds nothing if the place is in none of the {@link #files}. */
  public synchronized Focus focus(Source cursor) {
    Optional<Document> file = model.file(cursor.file());
    if (file.isEmpty()) {
      return new Focus(List.of(), Optional.empty(), List.of());
    }
    int offset = file.get().offset(cursor);
    Optional<Symbol> train = picture.trainAt(file.get(), offset);
    return new Focus(
        ids(picture.focus(file.get(), offset)),
        train.map(Symbol::written),
        ids(train.map(picture::routes).orElse(Set.of())));
  }

  /** Where a part is declared, or the station or line that has made it. */
  public synchronized Optional<Declaration> declaration(String part) {
    return picture
        .declaration(part)
        .map(
            found ->
                new Declaration(
                    found.document().source(found.mention().span().start()),
                    found.document().source(found.mention().span().end())));
  }

  private static List<String> ids(Collection<DrawnPart> parts) {
    return parts.stream().map(DrawnPart::id).toList();
  }
}
