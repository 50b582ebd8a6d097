package org.railsched.dsl.ui.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.browser.Browser;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolItem;

/** A planner asks for help, mistypes, and loses patience. */
final class Mishaps {
  private static final String TRAINS =
      "train red { connection D -> A }\nconstraint arrival(red, A) <= due\n";

  /** Against a timetable that repeats, there is no last case, so its check never ends. */
  private static final String ENDLESS =
      """
      parameter leave
      line l speed 60km/h { station A at 0km station X at 7.5 station B at 14km }
      train regular { connection A depart = 00:00 -> B runs every 1h }
      train extra { connection B depart = leave -> A }
      """;

  private final Path run;

  Mishaps(Path run) {
    this.run = run;
  }

  Map<String, Driver.Step> steps() {
    Map<String, Driver.Step> steps = new LinkedHashMap<>();
    steps.put("a file of trains is validated and solved as part of its importer", Mishaps::part);
    steps.put("a keyword explains itself", this::keyword);
    steps.put("in a snippet, Tab takes a proposal", this::snippet);
    steps.put("a report that is out of date has its mark in the file", this::outdated);
    steps.put("What If says what is wrong with a value, and the answer stays", this::badValue);
    steps.put("a delay that the timetable cannot have leads back to the dialog", Mishaps::badDelay);
    steps.put("the first fix gives a position the unit of its neighbours", Mishaps::unit);
    steps.put("a check is stopped from the editor", Mishaps::stop);
    return steps;
  }

  private static void part() throws Exception {
    Typing.create("trains.rail", TRAINS);
    Typing.create(
        "whole.rail",
        "import \"junction-network.rail\" import \"trains.rail\" parameter due in [0, 99]");
    Ui.open("trains.rail");
    Ui.press(SWT.NONE, SWT.F9);
    Ui.see(StyledText.class, "due >= 36");
    Ui.see(Label.class, "Checked as part of whole.rail.");
    Ui.eventually(() -> assertThat(Editing.underlined()).isEmpty());
  }

  private void badValue() throws Exception {
    Ui.click(ToolItem.class, "What If");
    Ui.eventually(() -> Ui.the(Text.class, "unknown in [0, 99]").setText("100"));
    Ui.click(Button.class, "Check");
    Ui.see(Label.class, "100 is outside the range of 'due', which is 0 to 99.");
    Ui.see(StyledText.class, "due >= 36");
    Ui.screenshot(run.resolve("bad-value.png"));
    Ui.run(() -> Ui.the(Text.class, "unknown in [0, 99]").setText("40"));
    Ui.click(Button.class, "Check");
    Ui.see(Label.class, "With due = 40, a schedule exists.");
  }

  private static void badDelay() throws Exception {
    Ui.focusEditor();
    Ui.click(ToolItem.class, "Analyse Timetable");
    Ui.eventually(() -> Ui.the(Text.class, "such as up=5min").setText("red@B=5"));
    Ui.click(Button.class, "Analyse");
    Ui.see(Label.class, "red cannot be late leaving 'B'.");
    Ui.see(Label.class, "With due = 40, a schedule exists.");
    Ui.click(Button.class, "Cancel");
  }

  private void keyword() throws Exception {
    Ui.focusEditor();
    Point word =
        Ui.get(() -> Ui.text().toDisplay(Ui.text().getLocationAtOffset(Ui.find("ection"))));
    Keyboard.point(new Point(word.x, word.y + 5));
    Ui.see(StyledText.class, "Example: connection Ash -> Birch -> Cedar");
    Ui.screenshot(run.resolve("keyword.png"));
    Keyboard.point(new Point(word.x, word.y + 400));
    Ui.eventually(
        () ->
            assertThat(Ui.all(StyledText.class))
                .map(Ui::label)
                .noneMatch(text -> text.contains("Example:")));
  }

  private void snippet() throws Exception {
    Ui.replace("<= due\n", "<= due\ntrai");
    Ui.caret("due\ntrai^");
    Ui.choose(SWT.CTRL, ' ', "train - with its connection");
    Ui.eventually(() -> assertThat(Ui.selection()).isEqualTo("name"));
    Ui.focusEditor();
    Keyboard.type("blue\tA\t");
    Keyboard.press("ctrl+space");
    Ui.see(TableItem.class, "north");
    Keyboard.type("nor");
    Ui.eventually(
        () ->
            assertThat(Ui.all(TableItem.class))
                .map(Ui::label)
                .noneMatch(name -> name.startsWith("west")));
    Keyboard.press("Tab");
    Ui.eventually(
        () ->
            assertThat(Ui.document().get())
                .isEqualTo(TRAINS + "train blue {\n\tconnection A -> north\n}"));
    Keyboard.press("Escape");
    Ui.caret("-> north^");
    Keyboard.type(" ");
    Keyboard.press("ctrl+space");
    Ui.see(StyledText.class, "The train stands here for at least this long.");
    Ui.screenshot(run.resolve("proposal.png"));
    Keyboard.press("Escape");
  }

  /** That file is what is saved, and what the system's browser opens. */
  private void outdated() throws Exception {
    Ui.see(Label.class, "Out of date");
    if (!Checking.hasBrowser()) {
      throw new Driver.Skipped("WebKitGTK is not installed");
    }
    Ui.eventually(
        () -> {
          String address = Ui.all(Browser.class).get(0).getUrl();
          assertThat(address).startsWith("file:");
          assertThat(Path.of(URI.create(address))).content().contains("<b>Out of date.</b>");
        });
    Ui.screenshot(run.resolve("outdated.png"));
    Checking.showTab("Answer");
  }

  private static void unit() throws Exception {
    Ui.run(() -> Ui.page().closeAllEditors(false));
    Typing.create("endless.rail", ENDLESS);
    Ui.open("endless.rail");
    Ui.eventually(() -> assertThat(Editing.underlined()).containsExactly("7.5"));
    Ui.caret("at 7^.5");
    Keyboard.press("ctrl+1");
    Ui.see(TableItem.class, "Change to 7.5m");
    Keyboard.press("Return");
    Ui.eventually(() -> Ui.find("X at 7.5km"));
  }

  private static void stop() throws Exception {
    Ui.press(SWT.NONE, SWT.F9);
    Ui.see(Label.class, "cases found");
    Keyboard.press("shift+Escape");
    Ui.see(StyledText.class, "stopped early");
    Ui.run(
        () -> {
          Ui.page().closeAllEditors(false);
          Ui.page().hideView(Ui.page().findView("org.railsched.dsl.ui.schedule"));
          Ui.file("endless.rail").delete(true, null);
          Ui.file("whole.rail").delete(true, null);
          Ui.file("trains.rail").delete(true, null);
        });
  }
}
