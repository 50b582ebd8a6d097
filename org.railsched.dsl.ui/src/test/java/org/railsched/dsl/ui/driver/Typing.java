package org.railsched.dsl.ui.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.TableItem;

/** A planner at a real keyboard, with Eclipse's own settings, and files that are not open. */
final class Typing {
  private static final String MODEL =
      """
      network line {
      \tsegment a duration 4
      \tboundary A joins a

      \tboundary "B 1" joins a
      }
      train t { connection A -> "B 1" }
      constraint arrival(t, "B 1") <= 9
      """;

  Map<String, Driver.Step> steps() {
    Map<String, Driver.Step> steps = new LinkedHashMap<>();
    steps.put("typing gives the text that was meant", Typing::type);
    steps.put("Enter takes a proposal that was asked for", Typing::complete);
    steps.put("a closed file and its project keep their error marks", Typing::closedFile);
    steps.put("Find References leads to a closed file", Typing::references);
    steps.put("generating asks before it overwrites a hand-written property", Typing::overwrite);
    return steps;
  }

  static void create(String name, String text) throws Exception {
    Ui.file(name)
        .create(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), true, null);
  }

  private static void type() throws Exception {
    create("typed.rail", "");
    Ui.open("typed.rail");
    Keyboard.typeModel(MODEL);
    Ui.eventually(() -> assertThat(Ui.document().get()).isEqualTo(MODEL));
  }

  private static void complete() throws Exception {
    Ui.focusEditor();
    Keyboard.type("constra");
    Keyboard.press("ctrl+space");
    Ui.see(TableItem.class, "constraint");
    Keyboard.press("Return");
    Ui.eventually(() -> assertThat(Ui.document().get()).startsWith(MODEL + "constraint"));
  }

  private static int worstProblem() throws CoreException {
    return Ui.file("x")
        .getProject()
        .findMaxProblemSeverity(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE);
  }

  private static void closedFile() throws Exception {
    Ui.run(
        () -> {
          Ui.document().set(MODEL.replace("-> \"B 1\"", "-> Nowhere"));
          Ui.page().saveEditor(Ui.editor(), false);
          Ui.page().closeEditor(Ui.editor(), false);
        });
    create(
        "never opened.rail", "import \"junction-network.rail\"\ntrain u { connection A -> Z }\n");
    Ui.eventually(
        () -> {
          for (String name : List.of("typed.rail", "never opened.rail")) {
            assertThat(Ui.file(name).findMarkers(IMarker.PROBLEM, true, 0)).as(name).hasSize(1);
          }
          assertThat(worstProblem()).isEqualTo(IMarker.SEVERITY_ERROR);
        });
  }

  private static void references() throws Exception {
    Ui.open("junction.rail");
    Ui.caret("connection ^A -> B");
    Keyboard.press("ctrl+shift+g");
    Ui.see(TableItem.class, "junction.rail:");
    Ui.eventually(
        () -> {
          TableItem row = Ui.the(TableItem.class, "never opened.rail:2: train u");
          row.getParent().setSelection(row);
          Event event = new Event();
          event.item = row;
          row.getParent().notifyListeners(SWT.DefaultSelection, event);
        });
    Ui.eventually(
        () -> {
          assertThat(Ui.editor().getTitle()).isEqualTo("never opened.rail");
          assertThat(Ui.selection()).isEqualTo("A");
        });

    Ui.run(() -> Ui.page().closeEditor(Ui.editor(), false));
  }

  private static void overwrite() throws Exception {
    create("junction.imiprop", "(* mine *)");
    Path property = Ui.file("junction.imiprop").getLocation().toPath();
    Ui.open("junction.rail");
    Ui.press(SWT.SHIFT, SWT.F9);
    Ui.see(Label.class, "would overwrite junction.imiprop");
    assertThat(property).hasContent("(* mine *)");
    Ui.click(Button.class, "Overwrite");
    Ui.eventually(() -> assertThat(property).content().contains("#synth"));
  }
}
