package org.railsched.dsl.ui.check;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.railsched.dsl.ui.server.RailServerProxy.DeclaredParameter;
import org.railsched.dsl.ui.server.ScheduleQuestion;
import org.railsched.dsl.ui.server.ScheduleQuestion.Goal;

/** Asks for the values to fix, the goal, the time limit and the back end of one check. */
final class WhatIfDialog extends Dialog {
  private static final List<String> BACKENDS = List.of("builtin", "imitator");
  private static final List<Goal> GOALS = List.of(Goal.ALL, Goal.LEAST, Goal.GREATEST);
  private static final List<String> SWITCH = List.of("", "1", "0");
  private static final int MOST_HEIGHT = 480;

  private final List<DeclaredParameter> parameters;
  private final Map<String, Supplier<String>> values = new LinkedHashMap<>();
  private ScheduleQuestion question;
  private Combo goal;
  private Combo expression;
  private Spinner limit;
  private Combo backend;

  WhatIfDialog(Shell parent, List<DeclaredParameter> parameters, ScheduleQuestion last) {
    super(parent);
    this.parameters = parameters;
    question = last;
  }

  ScheduleQuestion question() {
    return question;
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText("What If");
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    ScrolledComposite scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    Composite form = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(12, 12).applyTo(form);
    for (DeclaredParameter parameter : parameters) {
      String last = question.values().getOrDefault(parameter.name(), "");
      values.put(
          parameter.name(),
          parameter.option() ? option(form, parameter, last) : field(form, parameter, last));
    }
    label(form, "Goal:");
    goal = wide(new Combo(form, SWT.READ_ONLY));
    goal.setItems("All values that work", "Minimise", "Maximise");
    goal.select(GOALS.indexOf(question.goal()));
    label(form, "Parameter or sum:");
    expression = wide(new Combo(form, SWT.BORDER));
    expression.setItems(values.keySet().toArray(String[]::new));
    expression.setText(question.expression());
    goal.addListener(SWT.Modify, event -> enable());
    expression.addListener(SWT.Modify, event -> enable());
    label(form, "Time limit in seconds (0 is none):");
    limit = wide(new Spinner(form, SWT.BORDER));
    limit.setValues(question.timeoutSeconds(), 0, Integer.MAX_VALUE, 0, 10, 60);
    label(form, "Back end:");
    backend = wide(new Combo(form, SWT.READ_ONLY));
    backend.setItems("Built-in engine", "IMITATOR");
    backend.select(Math.max(0, BACKENDS.indexOf(question.backend())));

    scroller.setContent(form);
    scroller.setExpandHorizontal(true);
    scroller.setShowFocusedControl(true);
    form.pack();
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(form.getSize().x, Math.min(MOST_HEIGHT, form.getSize().y))
        .applyTo(scroller);
    return scroller;
  }

  private static Supplier<String> field(Composite form, DeclaredParameter parameter, String last) {
    label(form, "Fix " + parameter.name() + " at:");
    Text value = wide(new Text(form, SWT.BORDER));
    value.setMessage("unknown " + parameter.range());
    value.setText(last);
    return value::getText;
  }

  private static Supplier<String> option(Composite form, DeclaredParameter option, String last) {
    label(form, "Option " + option.name() + ":");
    Combo position = wide(new Combo(form, SWT.READ_ONLY));
    position.setItems("Open", "With it", "Without it");
    position.select(Math.max(0, SWITCH.indexOf(last)));
    return () -> SWITCH.get(position.getSelectionIndex());
  }

  private static void label(Composite form, String text) {
    new Label(form, SWT.NONE).setText(LegacyActionTools.escapeMnemonics(text));
  }

  private static <T extends Control> T wide(T field) {
    GridDataFactory.fillDefaults().grab(true, false).hint(260, SWT.DEFAULT).applyTo(field);
    return field;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    super.createButtonsForButtonBar(parent);
    getButton(IDialogConstants.OK_ID).setText("Check");
    enable();
  }

  private Goal chosenGoal() {
    return GOALS.get(Math.max(0, goal.getSelectionIndex()));
  }

  private void enable() {
    expression.setEnabled(chosenGoal() != Goal.ALL);
    getButton(IDialogConstants.OK_ID)
        .setEnabled(chosenGoal() == Goal.ALL || !expression.getText().isBlank());
  }

  @Override
  protected void okPressed() {
    Map<String, String> fixed = new LinkedHashMap<>();
    values.forEach((name, field) -> fixed.put(name, field.get().strip()));
    fixed.values().removeIf(String::isEmpty);
    question =
        new ScheduleQuestion(
            fixed,
            chosenGoal(),
            expression.getText(),
            limit.getSelection(),
            BACKENDS.get(backend.getSelectionIndex()));
    super.okPressed();
  }
}
