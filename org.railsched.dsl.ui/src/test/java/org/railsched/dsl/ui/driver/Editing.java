package org.railsched.dsl.ui.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;

/** A planner opens the paper's example, and uses each feature of the editor. */
final class Editing {
  private final Path run;

  Editing(Path run) {
    this.run = run;
  }

  Map<String, Driver.Step> steps() {
    Map<String, Driver.Step> steps = new LinkedHashMap<>();
    steps.put("the example opens in colour", this::open);
    steps.put("the outline leads to a train", Editing::outline);
    steps.put("a broken connection shows in the editor and in Problems", Editing::breakConnection);
    steps.put("a quick fix mends it", Editing::mend);
    steps.put("completion offers nodes and snippets", Editing::complete);
    steps.put("a hover shows the fastest run", Editing::hover);
    steps.put("F3 opens the declaration in an imported file", Editing::declaration);
    steps.put("formatting is one step of undo", Editing::format);
    steps.put("renaming reaches other files", Editing::rename);
    steps.put(
        "a Windows file outside the workspace keeps its accents, and shows errors", this::outside);
    return steps;
  }

  private void open() throws Exception {
    IProject project = Ui.file("x").getProject();
    project.create(null);
    project.open(null);
    for (String name :
        List.of("junction-network.rail", "junction.rail", "junction-deadline.rail")) {
      try (InputStream text =
          Files.newInputStream(Path.of(System.getProperty("railsched.examples"), name))) {
        Ui.file(name).create(text, true, null);
      }
    }
    Ui.run(
        () -> {
          Ui.window().setBounds(0, 0, 1280, 1024);
          Ui.page().showView(IPageLayout.ID_PROBLEM_VIEW);
        });
    Ui.open("junction.rail");
    Ui.eventually(
        () -> {
          StyleRange keyword = Ui.text().getStyleRangeAtOffset(Ui.find("train green"));
          StyleRange name = Ui.text().getStyleRangeAtOffset(Ui.find("green {"));
          assertThat(keyword).isNotNull();
          assertThat(name).isNotNull();
          assertThat(keyword.fontStyle).isEqualTo(SWT.BOLD);
          assertThat(keyword.foreground).isNotNull().isNotEqualTo(name.foreground);
        });
  }

  private static void outline() throws Exception {
    Ui.eventually(
        () -> {
          TreeItem red = Ui.the(TreeItem.class, "red  train");
          red.getParent().setSelection(red);
          Event event = new Event();
          event.item = red;
          red.getParent().notifyListeners(SWT.Selection, event);
        });
    Ui.eventually(() -> assertThat(Ui.selection()).isEqualTo("red"));
  }

  private static void breakConnection() throws Exception {
    // From B, the line leads only towards A.
    Ui.replace("connection D -> A", "connection B -> C");
    Ui.eventually(() -> assertThat(underlined()).containsExactly("C"));
    Ui.eventually(
        () -> {
          IMarker[] markers = Ui.file("junction.rail").findMarkers(IMarker.PROBLEM, true, 0);
          assertThat(markers).hasSize(1);
          Ui.the(TreeItem.class, "Errors (1 item)")
              .getParent()
              .notifyListeners(SWT.Expand, expanding("Errors (1 item)"));
          Ui.the(TreeItem.class, markers[0].getAttribute(IMarker.MESSAGE, "?"));
          assertThat(Ui.editor().isDirty()).isTrue();
        });
  }

  private static Event expanding(String row) {
    Event event = new Event();
    event.item = Ui.the(TreeItem.class, row);
    return event;
  }

  /** The pieces of text that are marked as errors. */
  static List<String> underlined() {
    IAnnotationModel model =
        Ui.editor().getDocumentProvider().getAnnotationModel(Ui.editor().getEditorInput());
    List<String> pieces = new ArrayList<>();
    model
        .getAnnotationIterator()
        .forEachRemaining(
            annotation -> {
              var place = model.getPosition(annotation);
              if (annotation.getType().endsWith(".error") && place != null && !place.isDeleted()) {
                pieces.add(
                    Ui.document()
                        .get()
                        .substring(place.getOffset(), place.getOffset() + place.getLength()));
              }
            });
    return pieces;
  }

  static void seeNoErrors() throws Exception {
    Ui.eventually(
        () -> {
          assertThat(underlined()).isEmpty();
          assertThat(
                  Ui.file("x")
                      .getProject()
                      .findMarkers("org.railsched.dsl.ui.problem", true, IResource.DEPTH_INFINITE))
              .isEmpty();
        });
  }

  private static void mend() throws Exception {
    Ui.caret("^connection B -> C");
    Ui.choose(SWT.CTRL, '1', "Change to A");
    Ui.eventually(() -> Ui.find("connection B -> A"));
    seeNoErrors();
  }

  private static void complete() throws Exception {
    Ui.replace("connection B -> A", "connection D -> ");
    Ui.caret("connection D -> ^");
    Ui.choose(SWT.CTRL, ' ', "A");
    Ui.eventually(() -> Ui.find("connection D -> A"));

    Ui.replace("train green", "param\ntrain green");
    Ui.caret("param^\ntrain");
    Ui.choose(SWT.CTRL, ' ', "parameter in");
    Ui.eventually(() -> assertThat(Ui.selection()).isEqualTo("name"));
    Ui.replace("parameter name in [0, 60]\n", "");
    seeNoErrors();
  }

  private static void hover() throws Exception {
    Ui.caret("train r^ed");
    Ui.eventually(
        () -> {
          if (Ui.all(StyledText.class).stream()
              .noneMatch(text -> text.getText().contains("Fastest run"))) {
            Ui.editor().getAction(ITextEditorActionConstants.SHOW_INFORMATION).run();
          }
          Ui.the(StyledText.class, "Fastest run, alone and without stops: 36").getShell().dispose();
        });
  }

  private static void declaration() throws Exception {
    Ui.caret("connection ^D");
    Ui.press(SWT.NONE, SWT.F3);
    Ui.eventually(
        () -> {
          assertThat(Ui.editor().getTitle()).isEqualTo("junction-network.rail");
          assertThat(Ui.selection()).isEqualTo("D");
        });
  }

  private static void format() throws Exception {
    String tidy = Ui.get(() -> Ui.document().get());
    String untidy = tidy.replace("\t", "").replace(" duration", "    duration");
    Ui.run(() -> Ui.document().set(untidy));
    Ui.press(SWT.CTRL | SWT.SHIFT, 'f');
    Ui.eventually(() -> assertThat(Ui.document().get()).isEqualTo(tidy));
    Ui.press(SWT.CTRL, 'z');
    Ui.eventually(() -> assertThat(Ui.document().get()).isEqualTo(untidy));
    Ui.run(() -> Ui.page().closeEditor(Ui.editor(), false));
  }

  private static void rename() throws Exception {
    Ui.open("junction.rail");
    Ui.caret("train r^ed");
    Ui.press(SWT.ALT | SWT.SHIFT, 'r');
    Ui.see(Label.class, "New &name");
    Ui.run(() -> Ui.the(Text.class, "red").setText("RE 1"));
    Ui.click(Button.class, "OK");
    Ui.eventually(() -> Ui.find("train \"RE 1\""));
    Ui.open("junction-deadline.rail");
    Ui.run(() -> Ui.find("arrival(\"RE 1\", A)"));
    seeNoErrors();
    Ui.run(() -> Ui.page().saveAllEditors(false));
  }

  private void outside() throws Exception {
    Path file = run.resolve("Zürich #1.rail");
    String text =
        "network n {\r\n\tsegment a duration 1\r\n\tboundary Zürich joins a\r\n\tboundary Genève joins a\r\n}\r\ntrain t { connection Zürich -> Bern }\r\n";
    Files.writeString(file, text, Charset.forName("windows-1252"));
    Ui.run(() -> IDE.openEditorOnFileStore(Ui.page(), EFS.getStore(file.toUri())));
    Ui.eventually(() -> assertThat(underlined()).containsExactly("Bern"));
    Ui.replace("Bern", "Genève");
    Ui.run(
        () -> {
          Ui.page().saveEditor(Ui.editor(), false);
          Ui.page().closeEditor(Ui.editor(), false);
        });
    assertThat(Files.readString(file)).isEqualTo(text.replace("Bern", "Genève"));
  }
}
