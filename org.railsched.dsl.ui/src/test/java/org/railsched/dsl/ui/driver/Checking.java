package org.railsched.dsl.ui.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.browser.Browser;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.dialogs.PreferencesUtil;

/** The planner checks the example in each way that is offered, and things go wrong. */
final class Checking {
  private static final String ANSWER = "pR >= 36";

  private final Path run;

  Checking(Path run) {
    this.run = run;
  }

  Map<String, Driver.Step> steps() {
    Map<String, Driver.Step> steps = new LinkedHashMap<>();
    steps.put("Check Schedule in the toolbar gives the answer", Checking::check);
    steps.put("the report shows in the browser", Checking::report);
    steps.put("without a browser, a link leads to the report", Checking::reportLink);
    steps.put("the key checks the unsaved text, and conflicts are marked", Checking::conflict);
    steps.put("the context menu generates the IMITATOR model", Checking::generate);
    steps.put("the real IMITATOR gives the same answer", Checking::imitator);
    steps.put("the advice for a missing IMITATOR names the preference page", this::missing);
    steps.put("a check ends at the time limit", this::timeLimit);
    steps.put("a check can be stopped", Checking::stop);
    steps.put("a server that dies is reported and restarted", Checking::restart);
    return steps;
  }

  static List<ProcessHandle> servers() {
    return ProcessHandle.current()
        .children()
        .filter(child -> child.info().commandLine().orElse("").contains("RailServer"))
        .toList();
  }

  private static void check() throws Exception {
    Ui.open("junction-deadline.rail");
    Ui.click(ToolItem.class, "Check Schedule");
    seeAnswer();
  }

  private static void seeAnswer() throws Exception {
    Ui.see(Label.class, ANSWER);
    Ui.see(StyledText.class, ANSWER);
  }

  static void showTab(String title) throws Exception {
    Ui.eventually(
        () -> {
          CTabItem tab = Ui.the(CTabItem.class, title);
          tab.getParent().setSelection(tab);
        });
  }

  static boolean hasBrowser() throws Exception {
    showTab("Report");
    Ui.eventually(
        () ->
            assertThat(
                    Ui.all(Browser.class).size()
                        + Ui.all(Link.class).stream()
                            .filter(link -> link.getText().contains("<a>Open"))
                            .count())
                .isPositive());
    return Ui.get(() -> !Ui.all(Browser.class).isEmpty());
  }

  private static void report() throws Exception {
    if (!hasBrowser()) {
      throw new Driver.Skipped("WebKitGTK is not installed");
    }
    Ui.eventually(
        () -> {
          Browser browser = Ui.all(Browser.class).get(0);
          assertThat(browser.getUrl()).startsWith("file:");
          try {
            assertThat(
                    (String)
                        browser.evaluate(
                            "return document.querySelector('svg') ? document.body.textContent : ''"))
                .contains("junction-deadline", "36");
          } catch (SWTException e) {
            throw new AssertionError("The page is not loaded", e);
          }
        });
  }

  private static void reportLink() throws Exception {
    // This is what SWT finds on a computer without WebKitGTK.
    Ui.run(
        () -> {
          Ui.page().hideView(Ui.page().findView("org.railsched.dsl.ui.schedule"));
          Browser.class
              .getClassLoader()
              .loadClass("org.eclipse.swt.internal.webkit.WebKitGTK")
              .getField("LibraryLoaded")
              .set(null, false);
        });
    check();
    showTab("Report");
    Ui.see(Link.class, "Open the report in the system's browser");
    Ui.run(() -> assertThat(Ui.the(ToolItem.class, "Open the Report").isEnabled()).isTrue());
  }

  private static void conflict() throws Exception {
    showTab("Answer");
    Ui.replace(
        "parameter pR", "parameter pR in [0, 40]\nconstraint late: departure(\"RE 1\", D) >= 5");
    Ui.see(Label.class, "Out of date");
    Ui.press(SWT.NONE, SWT.F9);
    Ui.see(Label.class, "No schedule");
    Ui.eventually(
        () ->
            assertThat(Ui.file("junction-deadline.rail").findMarkers(IMarker.PROBLEM, true, 0))
                .hasSize(2));
    Ui.run(() -> Ui.editor().doRevertToSaved());
    Editing.seeNoErrors();
  }

  private static void generate() throws Exception {
    Ui.focusEditor();
    Ui.run(
        () -> {
          Menu menu = Ui.text().getMenu();
          menu.notifyListeners(SWT.Show, new Event());
          assertThat(menu.getItems())
              .extracting(MenuItem::getText)
              .contains("Check Schedule\tF9", "Generate IMITATOR Model\tShift+F9");
          Stream.of(menu.getItems())
              .filter(item -> item.getText().startsWith("Generate"))
              .findFirst()
              .orElseThrow()
              .notifyListeners(SWT.Selection, new Event());
          menu.notifyListeners(SWT.Hide, new Event());
        });
    Ui.eventually(
        () ->
            assertThat(
                    List.of(Ui.file("junction-deadline.imi"), Ui.file("junction-deadline.imiprop")))
                .allMatch(IFile::exists));
    assertThat(Ui.file("junction-deadline.imi").getLocation().toPath())
        .content()
        .contains("automaton");
  }

  private static void prefer(String backend, String program, int seconds) throws Exception {
    Display.getDefault()
        .asyncExec(
            () ->
                PreferencesUtil.createPreferenceDialogOn(
                        Ui.window(), "org.railsched.dsl.ui.preferences", null, null)
                    .open());
    Ui.eventually(
        () -> {
          Button chosen = Ui.the(Button.class, backend);
          Stream.of(chosen.getParent().getChildren())
              .forEach(other -> ((Button) other).setSelection(other.equals(chosen)));
          chosen.notifyListeners(SWT.Selection, new Event());
          Ui.the(Text.class, "on the PATH").setText(program);
          Ui.all(Text.class).stream()
              .filter(field -> field.getText().matches("\\d+"))
              .forEach(field -> field.setText("" + seconds));
        });
    Ui.click(Button.class, "Apply and Close");
    Ui.eventually(
        () ->
            assertThat(Ui.all(Button.class))
                .noneMatch(button -> Ui.label(button).equals("Apply and Close")));
  }

  private static void imitator() throws Exception {
    String program = System.getenv("IMITATOR");
    if (program == null) {
      throw new Driver.Skipped("$IMITATOR is not set");
    }
    prefer("IMITATOR", program, 0);
    Ui.press(SWT.NONE, SWT.F9);
    seeAnswer();
    // IMITATOR gives no schedules, so a timetable would come from the other back end.
    Ui.run(() -> assertThat(Ui.the(StyledText.class, ANSWER).getText()).doesNotContain("green"));
  }

  private void missing() throws Exception {
    Path program = Files.writeString(run.resolve("moved checker"), "");
    assertThat(program.toFile().setExecutable(true)).isTrue();
    prefer("IMITATOR", program.toString(), 0);
    Files.delete(program);
    Ui.press(SWT.NONE, SWT.F9);
    Ui.eventually(
        () ->
            assertThat(
                    Ui.all(StyledText.class).stream().map(Ui::label).toList().toString()
                        + Ui.all(Label.class).stream().map(Ui::label).toList())
                .contains("name it with Preferences > Railsched")
                .doesNotContain("--imitator"));
    // The preference page would open with an error.
    assertThat(Files.createFile(program).toFile().setExecutable(true)).isTrue();
  }

  private void timeLimit() throws Exception {
    Path endless = Files.writeString(run.resolve("endless checker"), "#!/bin/sh\nexec sleep 600\n");
    assertThat(endless.toFile().setExecutable(true)).isTrue();
    prefer("IMITATOR", endless.toString(), 1);
    Ui.press(SWT.NONE, SWT.F9);
    Ui.see(StyledText.class, "stopped early");
    prefer("IMITATOR", endless.toString(), 0);
  }

  private static void stop() throws Exception {
    startEndlessCheck();
    // Typing goes on.
    Ui.replace("<= pR", "<= pQ");
    Ui.eventually(() -> assertThat(Editing.underlined()).containsExactly("pQ"));
    Ui.replace("<= pQ", "<= pR");
    Ui.click(ToolItem.class, "Stop the Check");
    Ui.see(StyledText.class, "stopped early");
    Ui.eventually(() -> assertThat(servers().get(0).children()).isEmpty());
  }

  private static void startEndlessCheck() throws Exception {
    Ui.press(SWT.NONE, SWT.F9);
    Ui.see(Label.class, "Checking junction-deadline.rail");
    Ui.eventually(() -> assertThat(servers().get(0).children()).isNotEmpty());
  }

  private static void restart() throws Exception {
    startEndlessCheck();
    Ui.replace("<= pR", "<= pQ");
    Ui.eventually(() -> assertThat(Editing.underlined()).containsExactly("pQ"));
    ProcessHandle server = servers().get(0);
    List<ProcessHandle> checkers = server.children().toList();
    server.destroyForcibly();
    checkers.forEach(ProcessHandle::destroy);
    Ui.see(Label.class, "The check failed");
    Ui.see(StyledText.class, "The Railsched language server stopped (exit code 137).");
    Ui.see(CLabel.class, "It is being restarted.");
    // Only a server that was given the unsaved text can find both.
    Ui.replace(", A)", ", Z)");
    Ui.eventually(() -> assertThat(Editing.underlined()).containsExactlyInAnyOrder("pQ", "Z"));

    Ui.run(() -> Ui.editor().doRevertToSaved());
    prefer("Built-in engine", "", 0);
    Ui.press(SWT.NONE, SWT.F9);
    seeAnswer();
    assertThat(servers()).hasSize(1).doesNotContain(server);
  }
}
