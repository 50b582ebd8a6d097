package org.railsched.dsl.ui.check;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ViewPart;
import org.railsched.dsl.ui.RailPlugin;
import org.railsched.dsl.ui.files.OpenFile;
import org.railsched.dsl.ui.server.ModelQuestion;
import org.railsched.dsl.ui.server.RailServerProxy.SolveResult;

/** The view Schedule: runs one check at a time, and shows its progress, answer and report. */
public final class ScheduleView extends ViewPart {
  static final String ID = RailPlugin.ID + ".schedule";

  private static final String OUTDATED =
      "Out of date: the model has been changed or closed since this check.";

  private final Consumer<Path> onOutdated = this::outdate;
  private Label icon;
  private Label headline;
  private Label backend;
  private CTabFolder tabs;
  private StyledText answer;
  private Report report;
  private Action stop;
  private volatile CheckJob running;

  /** The latest that has ended, which a refused question does not replace. */
  private volatile CheckJob answered;

  static Optional<ScheduleView> open(IWorkbenchPage page) {
    try {
      // Visible but not active, so that typing can go on.
      return Optional.of(page.showView(ID, null, IWorkbenchPage.VIEW_VISIBLE))
          .filter(ScheduleView.class::isInstance)
          .map(ScheduleView.class::cast);
    } catch (PartInitException e) {
      RailPlugin.alert("The Schedule view could not be opened: " + e.getMessage());
      return Optional.empty();
    }
  }

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().numColumns(3).extendedMargins(0, 6, 6, 0).applyTo(parent);
    icon = new Label(parent, SWT.NONE);
    GridDataFactory.swtDefaults().indent(6, 0).applyTo(icon);
    headline = new Label(parent, SWT.NONE);
    headline.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    GridDataFactory.fillDefaults().grab(true, false).applyTo(headline);
    backend = new Label(parent, SWT.NONE);

    tabs = new CTabFolder(parent, SWT.BOTTOM | SWT.FLAT);
    GridDataFactory.fillDefaults().grab(true, true).span(3, 1).applyTo(tabs);
    answer = new StyledText(tabs, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    answer.setFont(JFaceResources.getTextFont());
    answer.setMargins(6, 4, 6, 4);
    report = new Report(tabs);
    addTab("Answer", answer);
    addTab("Report", report.control());
    tabs.setSelection(0);

    stop =
        new Action(
            "Stop the Check",
            PlatformUI.getWorkbench()
                .getSharedImages()
                .getImageDescriptor(ISharedImages.IMG_ELCL_STOP)) {
          @Override
          public void run() {
            stop();
          }
        };
    stop.setEnabled(false);
    IToolBarManager toolbar = getViewSite().getActionBars().getToolBarManager();
    toolbar.add(stop);
    report.actions().forEach(toolbar::add);
    RailPlugin.get().files().outdatedListeners().add(onOutdated);
    showAnswer();
  }

  private void addTab(String title, Control content) {
    CTabItem tab = new CTabItem(tabs, SWT.NONE);
    tab.setText(title);
    tab.setControl(content);
  }

  /**
   * Starts a check or an analysis, in place of the one that is running.
   *
   * @param onRefusal is told why, if the question turns out not to suit the model
   */
  void check(OpenFile file, ModelQuestion question, Consumer<String> onRefusal) {
    cancel();
    String name = file.path().getFileName().toString();
    String doing = question.activity() + " " + name;
    CheckJob job =
        new CheckJob(
            file,
            question,
            (source, message) ->
                whileCurrent(source, () -> setHeadline(null, doing + ": " + message)));
    job.addJobChangeListener(
        IJobChangeListener.onDone(event -> whileCurrent(job, () -> finish(job, onRefusal))));
    running = job;
    stop.setEnabled(true);
    showNoAnswer(doing + "...");
    job.schedule();
  }

  /** Asks the running check to end with what it has proved. */
  void stop() {
    if (running != null) {
      running.cancel();
      stop.setEnabled(false);
    }
  }

  private void showNoAnswer(String message) {
    setContentDescription("");
    setHeadline(null, message);
    backend.setText("");
    answer.setText("");
    report.clear();
  }

  private void outdate(Path file) {
    Stream.of(running, answered).filter(Objects::nonNull).forEach(job -> job.outdate(file));
    RailPlugin.inUi(
        () -> {
          if (!headline.isDisposed()
              && running == null
              && answered != null
              && answered.isOutdated()
              && getContentDescription().isEmpty()) {
            showAnswer();
          }
        });
  }

  private void whileCurrent(CheckJob job, Runnable task) {
    RailPlugin.inUi(
        () -> {
          if (job.equals(running) && !headline.isDisposed()) {
            task.run();
          }
        });
  }

  private void finish(CheckJob job, Consumer<String> onRefusal) {
    boolean refused = job.answer().badQuestion();
    if (!refused) {
      answered = job;
    }
    running = null;
    stop.setEnabled(false);
    showAnswer();
    if (refused) {
      onRefusal.accept(job.answer().text());
    }
  }

  private void showAnswer() {
    if (answered == null) {
      showNoAnswer("Run Check Schedule in a .rail editor to see the answer here.");
      return;
    }
    String name = answered.fileName();
    SolveResult result = answered.answer();
    boolean outdated = answered.isOutdated();
    setContentDescription(outdated ? OUTDATED : "");
    String image =
        switch (result.status()) {
          case "feasible" ->
              result.complete() && !outdated
                  ? ISharedImages.IMG_OBJS_INFO_TSK
                  : ISharedImages.IMG_OBJS_WARN_TSK;
          case "infeasible", "unknown" -> ISharedImages.IMG_OBJS_WARN_TSK;
          default -> ISharedImages.IMG_OBJS_ERROR_TSK;
        };
    setHeadline(
        PlatformUI.getWorkbench().getSharedImages().getImage(image),
        name + ": " + result.summary());
    String credit = result.answeredBy() == null ? "" : "Answered by " + result.answeredBy() + ".";
    backend.setText(credit);
    backend.requestLayout();
    answer.setText(Objects.requireNonNullElse(result.text(), ""));
    report.show(name, outdated ? result.outdatedReport() : result.reportHtml());
    if (result.reportHtml() == null) {
      tabs.setSelection(0);
    }
  }

  private void setHeadline(Image image, String text) {
    icon.setImage(image);
    headline.setText(LegacyActionTools.escapeMnemonics(text));
    headline.setToolTipText(headline.getText());
    headline.getParent().layout();
  }

  private void cancel() {
    if (running != null) {
      running.cancel();
      running = null;
    }
  }

  @Override
  public void setFocus() {
    tabs.setFocus();
  }

  @Override
  public void dispose() {
    RailPlugin.get().files().outdatedListeners().remove(onOutdated);
    cancel();
    super.dispose();
  }
}
