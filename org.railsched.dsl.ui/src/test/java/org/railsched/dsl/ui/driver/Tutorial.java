package org.railsched.dsl.ui.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.browser.Browser;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.wizards.IWizardRegistry;

/** A newcomer types docs/tutorial.md beside the schematic, and starts models in the other ways. */
final class Tutorial {
  private static final Path EXAMPLES = Path.of(System.getProperty("railsched.examples"));
  private static final String VIEW = "org.railsched.dsl.ui.schematic";

  private final Path run;

  Tutorial(Path run) {
    this.run = run;
  }

  Map<String, Driver.Step> steps() {
    Map<String, Driver.Step> steps = new LinkedHashMap<>();
    steps.put("the tutorial, typed key by key, gives its text and its answers", Tutorial::type);
    steps.put("the schematic has followed, and a click goes to the declaration", this::schematic);
    steps.put("What If gives the tutorial's best deadline", this::whatIf);
    steps.put("Analyse Timetable follows a delay, and runs random days", this::analyse);
    steps.put("a new model starts from an example", this::example);
    steps.put("a station is imported", this::importStation);
    steps.put("a map is imported along the corridor that is asked for", Tutorial::importMap);
    steps.put("a feed is imported for the day that is asked for", Tutorial::importFeed);
    steps.put("the views close", Tutorial::close);
    return steps;
  }

  private static String find(String pattern) throws IOException {
    String tutorial = Files.readString(EXAMPLES.resolveSibling("docs/tutorial.md"));
    Matcher found = Pattern.compile(pattern, Pattern.DOTALL).matcher(tutorial);
    assertThat(found.find()).as(pattern).isTrue();
    return found.group(1);
  }

  /** What the tutorial prints for a command, up to the first thing that it leaves out. */
  private static void seeAnswer(String arguments) throws Exception {
    String printed = find("\\$ railsched solve " + arguments + "\n(.*?)(?:\\.\\.\\.|```)");
    Ui.eventually(
        () ->
            assertThat(
                    Ui.label(Ui.the(StyledText.class, printed.lines().findFirst().orElseThrow())))
                .containsIgnoringWhitespaces(printed));
    Ui.see(Label.class, "Answered by the built-in engine.");
  }

  private static void type() throws Exception {
    Ui.run(() -> Ui.page().closeAllEditors(false));
    for (String name : List.of("valley.rail", "freight.rail")) {
      String text = find("```rail " + name + "\n(.*?)```");
      Ui.file(name).create(InputStream.nullInputStream(), true, null);
      Ui.open(name);
      Keyboard.press("ctrl+shift+F9");
      Ui.eventually(() -> assertThat(Ui.page().findView(VIEW)).isNotNull());
      Keyboard.typeModel(text);
      Keyboard.press("ctrl+s");
      Ui.eventually(
          () -> assertThat(Ui.file(name).getLocation().toPath()).content().isEqualTo(text));
      Keyboard.press("F9");
      seeAnswer(name);
    }
  }

  private static boolean hasPage() throws Exception {
    return Ui.get(() -> !Ui.all(Browser.class).isEmpty());
  }

  private static Object inPage(String expression) {
    try {
      return Ui.all(Browser.class).get(0).evaluate("return " + expression);
    } catch (SWTException e) {
      throw new AssertionError("The page is not ready", e);
    }
  }

  private static void seeInPage(String selector) throws Exception {
    if (hasPage()) {
      Ui.eventually(
          () ->
              assertThat(inPage("document.querySelector(`" + selector + "`) !== null"))
                  .as(selector)
                  .isEqualTo(true));
    }
  }

  private void schematic() throws Exception {
    if (!hasPage()) {
      Ui.see(Label.class, "railsched draw");
      throw new Driver.Skipped("WebKitGTK is not installed");
    }
    Ui.caret("-> ^Mill");
    seeInPage(".focus[data-part='place:Mill']");
    seeInPage(".route[data-part='segment:Town+-+Mill']");
    Point at =
        Ui.get(
            () -> {
              Object[] box =
                  (Object[])
                      inPage(
                          "(box => [box.x + box.width / 2, box.y + box.height / 2])(document.querySelector(`[data-part='place:Lake'] text`).getBoundingClientRect())");
              return Ui.all(Browser.class)
                  .get(0)
                  .toDisplay(((Number) box[0]).intValue(), ((Number) box[1]).intValue());
            });
    Ui.screenshot(run.resolve("schematic.png"));
    Keyboard.click(at);
    Ui.eventually(
        () -> {
          assertThat(Ui.editor().getTitle()).isEqualTo("valley.rail");
          assertThat(Ui.selection()).isEqualTo("Lake");
        });
  }

  private void whatIf() throws Exception {
    Ui.open("freight.rail");
    Keyboard.press("ctrl+F9");
    Ui.eventually(
        () -> {
          Ui.the(Text.class, "unknown in [30km/h").setText("60km/h");
          Ui.the(Combo.class, "All values").setText("Minimise");
          Ui.all(Combo.class).stream()
              .filter(choice -> choice.indexOf("deadline") >= 0)
              .findFirst()
              .orElseThrow()
              .setText("deadline");
        });
    Ui.screenshot(run.resolve("what-if.png"));
    Ui.click(Button.class, "Check");
    seeAnswer("freight.rail --set v=60km/h --minimize deadline");
  }

  private void analyse() throws Exception {
    Ui.open("valley.rail");
    Ui.click(ToolItem.class, "Analyse Timetable");
    Ui.eventually(
        () -> {
          Ui.the(Text.class, "such as up=5min").setText("local=5min");
          Ui.the(Text.class, "such as 2min").setText("1min");
          Ui.the(Text.class, "the default").setText("20");
        });
    Ui.screenshot(run.resolve("analyse.png"));
    Ui.click(Button.class, "Analyse");
    Ui.see(StyledText.class, "died out");
    Ui.see(StyledText.class, "20 random days");
  }

  private static void openWizard(IWizardRegistry registry, String id) throws Exception {
    Ui.run(
        () -> {
          IWorkbenchWizard wizard =
              registry.findWizard("org.railsched.dsl.ui." + id).createWizard();
          wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
          WizardDialog dialog = new WizardDialog(Ui.window(), wizard);
          dialog.setBlockOnOpen(false);
          dialog.open();
        });
  }

  /** The wizard may ask more before it is done, so this does not wait for it. */
  private static void finish() throws Exception {
    Ui.eventually(
        () -> {
          Button finish = Ui.the(Button.class, "Finish");
          assertThat(finish.isEnabled()).isTrue();
          finish.getDisplay().asyncExec(() -> finish.notifyListeners(SWT.Selection, new Event()));
        });
  }

  private void example() throws Exception {
    openWizard(PlatformUI.getWorkbench().getNewWizardRegistry(), "newModel");
    Ui.see(Combo.class, "hourly train");
    Ui.screenshot(run.resolve("new.png"));
    finish();
    Ui.eventually(
        () ->
            assertThat(Ui.document().get())
                .isEqualTo(Files.readString(EXAMPLES.resolve("hourly-branch.rail"))));
    seeInPage("[data-part='place:Birch']");
  }

  private static void beginImport(String example) throws Exception {
    openWizard(PlatformUI.getWorkbench().getImportWizardRegistry(), "import");
    Ui.eventually(
        () ->
            Ui.the(Text.class, "the file to import").setText(EXAMPLES.resolve(example).toString()));
    finish();
  }

  private void importStation() throws Exception {
    beginImport("millbrook.railml");
    Ui.see(Label.class, "millbrook.rail: ");
    Ui.screenshot(run.resolve("import.png"));
    Ui.click(Button.class, "OK");
    Ui.eventually(() -> assertThat(Ui.editor().getTitle()).isEqualTo("millbrook.rail"));
    seeInPage(".boundary");
  }

  private static void answer(String label, String text) throws Exception {
    Ui.eventually(
        () -> {
          Shell question = Ui.the(Label.class, label).getShell();
          Ui.all(Text.class).stream()
              .filter(field -> field.getShell().equals(question))
              .forEach(field -> field.setText(text));
        });
    Ui.click(Button.class, "OK");
  }

  private static void importMap() throws Exception {
    beginImport("birch.osm");
    answer("Give its stations", "Ash -> Elm");
    answer("No station is called \"Elm\"", "Ash -> Birch");
    Ui.see(Label.class, "birch.rail: ");
    Ui.click(Button.class, "OK");
    Ui.eventually(
        () ->
            assertThat(Ui.document().get()).contains("place Birch").doesNotContain("place Cedar"));
  }

  private static void importFeed() throws Exception {
    beginImport("coast-feed/stops.txt");
    answer("Give the day", "2031-01-01");
    answer("No rail trip runs on 2031-01-01", "2026-03-04");
    Ui.see(Label.class, "coast-feed.rail: ");
    Ui.click(Button.class, "OK");
    Ui.eventually(() -> assertThat(Ui.document().get()).contains("2026-03-04", "train "));
  }

  private static void close() throws Exception {
    Ui.run(
        () -> {
          Ui.page().hideView(Ui.page().findView(VIEW));
          Ui.page().hideView(Ui.page().findView("org.railsched.dsl.ui.schedule"));
          Ui.page().closeAllEditors(false);
          assertThat(Ui.all(Browser.class)).isEmpty();
        });
  }
}
