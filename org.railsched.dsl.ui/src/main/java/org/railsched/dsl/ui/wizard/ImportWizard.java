package org.railsched.dsl.ui.wizard;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.MultiStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.dialogs.ErrorDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IImportWizard;
import org.railsched.dsl.ui.RailPlugin;

/** File > Import: runs the {@code railsched import} that the plug-in carries. */
public final class ImportWizard extends RailFileWizard implements IImportWizard {
  private static final String TITLE =
      "Import railML, OpenStreetMap, GTFS, Netzgrafik or Rolling Stock";

  /** How the command asks for a date, and says which days the feed has. */
  private static final Pattern NO_DATE = Pattern.compile("--date; (.*) \\[[a-z]+-no-date]");

  /** The names under which OpenStreetMap's data comes. */
  private static final Pattern MAP = Pattern.compile("(?i).*\\.(osm|pbf|json)(\\.gz|\\.zip)?");

  private static final int HEAD = 4096;
  private static final long POLL_MILLIS = 100;

  private record Outcome(boolean written, String text) {}

  private File source = new File("");

  public ImportWizard() {
    super(TITLE, "Convert a network, a timetable or rolling stock to a new .rail file.");
  }

  @Override
  void createSource(Composite row) {
    new Label(row, SWT.NONE).setText("F&rom:");
    Text path = new Text(row, SWT.BORDER);
    path.setMessage("the file to import");
    GridDataFactory.fillDefaults().grab(true, false).align(SWT.FILL, SWT.CENTER).applyTo(path);
    path.addListener(
        SWT.Modify,
        event -> {
          String former = modelName();
          File chosen = new File(path.getText()).getAbsoluteFile();
          // No dialog takes files and folders alike, so any table of an unpacked feed stands for
          // it.
          source = chosen.getName().endsWith(".txt") ? chosen.getParentFile() : chosen;
          if (path.getText().isBlank()) {
            source = new File("");
          }
          sourceChanged(former, modelName());
        });
    Button browse = new Button(row, SWT.PUSH);
    browse.setText("Br&owse...");
    browse.addListener(
        SWT.Selection,
        event -> {
          String chosen = new FileDialog(getShell(), SWT.OPEN).open();
          if (chosen != null) {
            path.setText(chosen);
          }
        });
  }

  private String modelName() {
    return source.getName().replaceFirst("(?i)(\\.[a-z]\\w*)+$", "") + ".rail";
  }

  @Override
  boolean hasSource() {
    return source.exists();
  }

  @Override
  boolean create(IFile file) {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "import", source.getAbsolutePath(), "--output", file.getLocation().toOSString()));
    try {
      Optional<Outcome> outcome =
          isMap() ? runAsking(ImportQuestion.CORRIDOR, arguments) : runPlain(arguments);
      file.refreshLocal(IResource.DEPTH_ZERO, null);
      outcome.ifPresent(this::tell);
      return outcome.filter(Outcome::written).isPresent();
    } catch (InvocationTargetException | CoreException e) {
      showError("Nothing was imported: " + (e.getCause() == null ? e : e.getCause()).getMessage());
    } catch (InterruptedException e) {
      showError("The import was cancelled.");
    }
    return false;
  }

  /** Asks for a day only if the source has several. Empty if the user gives up. */
  private Optional<Outcome> runPlain(List<String> arguments)
      throws InvocationTargetException, InterruptedException {
    Outcome outcome = run(arguments);
    Matcher days = NO_DATE.matcher(outcome.text);
    return !outcome.written && days.find()
        ? runAsking(ImportQuestion.day(days.group(1)), arguments)
        : Optional.of(outcome);
  }

  /**
   * Asks again, with the cause, for as long as the import is refused. Empty if the user gives up.
   */
  private Optional<Outcome> runAsking(ImportQuestion question, List<String> arguments)
      throws InvocationTargetException, InterruptedException {
    Optional<String> answer = question.ask(getShell(), "", "");
    while (answer.isPresent()) {
      List<String> all = new ArrayList<>(arguments);
      question.options().apply(answer.get()).ifPresent(all::addAll);
      Outcome outcome = run(all);
      if (outcome.written) {
        return Optional.of(outcome);
      }
      answer = question.ask(getShell(), answer.get(), ImportQuestion.refusalIn(outcome.text));
    }
    return Optional.empty();
  }

  /** Rolling stock and a Netzgrafik are JSON too, but only a map begins with its "elements". */
  private boolean isMap() {
    if (!source.getName().matches("(?i).*\\.json")) {
      return MAP.matcher(source.getName()).matches();
    }
    try (InputStream bytes = Files.newInputStream(source.toPath())) {
      return new String(bytes.readNBytes(HEAD), StandardCharsets.UTF_8)
          .replace("\0", "")
          .contains("\"elements\"");
    } catch (IOException unreadable) {
      // The command says why.
      return false;
    }
  }

  /** The last line sums it up; those before say what was left out or assumed. */
  private void tell(Outcome outcome) {
    List<String> lines = outcome.text.lines().toList();
    int severity = outcome.written ? IStatus.INFO : IStatus.ERROR;
    String summary =
        outcome.written
            ? lines.get(lines.size() - 1)
            : "Nothing was imported. " + ImportQuestion.refusalIn(outcome.text);
    MultiStatus status = new MultiStatus(RailPlugin.ID, 0, summary);
    lines.forEach(line -> status.add(new Status(severity, RailPlugin.ID, line)));
    ErrorDialog.openError(
        getShell(), TITLE, null, lines.isEmpty() ? Status.error(summary) : status);
  }

  private Outcome run(List<String> arguments)
      throws InvocationTargetException, InterruptedException {
    AtomicReference<Outcome> outcome = new AtomicReference<>();
    getContainer()
        .run(
            true,
            true,
            monitor -> {
              monitor.beginTask("Importing " + source.getName(), IProgressMonitor.UNKNOWN);
              try {
                outcome.set(run(arguments, monitor));
              } catch (IOException e) {
                throw new InvocationTargetException(e);
              }
            });
    return outcome.get();
  }

  private static Outcome run(List<String> arguments, IProgressMonitor monitor)
      throws IOException, InterruptedException {
    Path log = RailPlugin.get().stateFile("import.log");
    ProcessBuilder command = RailPlugin.get().program("org.railsched.cli.Main");
    command.command().addAll(arguments);
    Process process = command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
      if (monitor.isCanceled()) {
        process.destroy();
        throw new InterruptedException();
      }
    }
    return new Outcome(
        process.exitValue() == 0, new String(Files.readAllBytes(log), StandardCharsets.UTF_8));
  }
}
