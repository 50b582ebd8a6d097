package org.railsched.dsl.ui.check;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.railsched.dsl.ui.server.ModelQuestion;
import org.railsched.dsl.ui.server.RailServerProxy.DeclaredParameter;

/** A form with a field for each parameter of a model, and then those of one kind of question. */
abstract class QuestionDialog<Q extends ModelQuestion> extends Dialog {
  private static final List<String> SWITCH = List.of("", "1", "0");
  private static final int MOST_HEIGHT = 480;
  private static final int MARGIN = 12;

  private final String title;
  private final List<DeclaredParameter> parameters;
  private final Map<String, Supplier<String>> values = new LinkedHashMap<>();
  private Q question;
  private Function<Q, Optional<String>> refusalOf;
  private String firstRefusal;
  private Label refusal;

  QuestionDialog(Shell parent, String title, List<DeclaredParameter> parameters, Q last) {
    super(parent);
    this.title = title;
    this.parameters = parameters;
    question = last;
  }

  /**
   * Stays open until the user gives up, or confirms a question that the function does not refuse.
   *
   * @param earlier why the last question was refused; empty if it was not
   */
  boolean ask(String earlier, Function<Q, Optional<String>> refusals) {
    firstRefusal = earlier;
    refusalOf = refusals;
    return open() == OK;
  }

  /** The one that was asked last, until the user has confirmed the form. */
  Q question() {
    return question;
  }

  abstract void addFields(Composite form, List<String> parameterNames);

  /** What the form now says, given the values that it fixes. */
  abstract Q read(Map<String, String> fixed);

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText(title);
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    ScrolledComposite scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    Composite form = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(MARGIN, MARGIN).applyTo(form);
    for (DeclaredParameter parameter : parameters) {
      String name = parameter.name();
      String last = question.values().getOrDefault(name, "");
      values.put(
          name,
          parameter.option()
              ? option(form, name, last)
              : field(form, "Fix " + name + " at:", "unknown " + parameter.range(), last)::getText);
    }
    addFields(form, List.copyOf(values.keySet()));

    scroller.setContent(form);
    scroller.setExpandHorizontal(true);
    scroller.setShowFocusedControl(true);
    form.pack();
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(form.getSize().x, Math.min(MOST_HEIGHT, form.getSize().y))
        .applyTo(scroller);
    refusal = new Label(parent, SWT.WRAP);
    refusal.setForeground(JFaceColors.getErrorText(parent.getDisplay()));
    refusal.setText(LegacyActionTools.escapeMnemonics(firstRefusal));
    GridDataFactory.swtDefaults()
        .indent(MARGIN, 0)
        .hint(form.getSize().x - 2 * MARGIN, SWT.DEFAULT)
        .applyTo(refusal);
    return scroller;
  }

  private void showRefusal(String message) {
    refusal.setText(LegacyActionTools.escapeMnemonics(message));
    Point size = getShell().getSize();
    getShell()
        .setSize(
            size.x, Math.max(size.y, getShell().computeSize(SWT.DEFAULT, SWT.DEFAULT, true).y));
    getShell().layout(true, true);
  }

  /** The hint shows while it is empty. */
  static Text field(Composite form, String name, String hint, String last) {
    label(form, name);
    Text value = wide(new Text(form, SWT.BORDER));
    value.setMessage(hint);
    value.setText(last);
    return value;
  }

  static Spinner timeLimit(Composite form, int seconds) {
    label(form, "Time limit in seconds (0 is none):");
    Spinner limit = wide(new Spinner(form, SWT.BORDER));
    limit.setValues(seconds, 0, Integer.MAX_VALUE, 0, 10, 60);
    return limit;
  }

  private static Supplier<String> option(Composite form, String name, String last) {
    label(form, "Option " + name + ":");
    Combo position = wide(new Combo(form, SWT.READ_ONLY));
    position.setItems("Open", "With it", "Without it");
    position.select(Math.max(0, SWITCH.indexOf(last)));
    return () -> SWITCH.get(position.getSelectionIndex());
  }

  static void label(Composite form, String text) {
    new Label(form, SWT.NONE).setText(LegacyActionTools.escapeMnemonics(text));
  }

  static <T extends Control> T wide(T field) {
    GridDataFactory.fillDefaults().grab(true, false).hint(260, SWT.DEFAULT).applyTo(field);
    return field;
  }

  @Override
  protected void okPressed() {
    Map<String, String> fixed = new LinkedHashMap<>();
    values.forEach((name, field) -> fixed.put(name, field.get().strip()));
    fixed.values().removeIf(String::isEmpty);
    question = read(fixed);
    refusalOf.apply(question).ifPresentOrElse(this::showRefusal, super::okPressed);
  }
}
