package org.railsched.dsl.ui.editor;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.TextUtilities;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension3;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.InsertReplaceEdit;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;
import org.railsched.dsl.ui.RailPlugin;
import org.railsched.dsl.ui.files.TextRanges;

/** One entry of content assist: a name, a keyword or a snippet. */
final class RailCompletionProposal
    implements ICompletionProposal,
        ICompletionProposalExtension2,
        ICompletionProposalExtension3,
        ICompletionProposalExtension6 {
  private final CompletionItem item;
  private final int start;
  private final int replacedAfterCaret;
  private final String insertion;

  /**
   * By itself, Tab would go into the list, or leave a half-typed name for a snippet's next field.
   */
  private final Listener tabAsEnter =
      key -> {
        if (key.keyCode == SWT.TAB && key.stateMask == 0 && key.widget instanceof StyledText) {
          key.keyCode = SWT.CR;
          key.character = SWT.CR;
        }
      };

  private Point selection;

  RailCompletionProposal(CompletionItem item, IDocument document, int caret) {
    this.item = item;
    if (item.getTextEdit() == null) {
      start = TextRanges.word(document, caret).getOffset();
      replacedAfterCaret = 0;
      insertion = Objects.requireNonNullElse(item.getInsertText(), item.getLabel());
    } else {
      IRegion region =
          TextRanges.region(
              document, item.getTextEdit().map(TextEdit::getRange, InsertReplaceEdit::getInsert));
      start = region.getOffset();
      replacedAfterCaret = Math.max(0, start + region.getLength() - caret);
      insertion = item.getTextEdit().map(TextEdit::getNewText, InsertReplaceEdit::getNewText);
    }
  }

  @Override
  public boolean validate(IDocument document, int caret, DocumentEvent event) {
    try {
      String filter = Objects.requireNonNullElse(item.getFilterText(), item.getLabel());
      return caret >= start
          && comparable(filter).startsWith(comparable(document.get(start, caret - start)));
    } catch (BadLocationException e) {
      return false;
    }
  }

  private static String comparable(String name) {
    return name.replace("\"", "").toLowerCase(Locale.ROOT);
  }

  @Override
  public void apply(ITextViewer viewer, char trigger, int stateMask, int caret) {
    IDocument document = viewer.getDocument();
    try {
      Snippet snippet = snippet(document);
      document.replace(start, caret + replacedAfterCaret - start, snippet.text());
      selection = new Point(start + snippet.exit(), 0);
      if (!snippet.stops().isEmpty()) {
        enterLinkedMode(viewer, snippet);
      }
    } catch (BadLocationException e) {
      RailPlugin.log("Could not insert " + item.getLabel(), e);
    }
  }

  private Snippet snippet(IDocument document) throws BadLocationException {
    int lineStart = document.getLineInformationOfOffset(start).getOffset();
    String before = document.get(lineStart, start - lineStart);
    String indent = before.substring(0, before.length() - before.stripLeading().length());
    String source =
        insertion.replace("\n", TextUtilities.getDefaultLineDelimiter(document) + indent);
    return item.getInsertTextFormat() == InsertTextFormat.Snippet
        ? Snippet.parse(source)
        : Snippet.plain(source);
  }

  private void enterLinkedMode(ITextViewer viewer, Snippet snippet) throws BadLocationException {
    LinkedModeModel model = new LinkedModeModel();
    int sequence = 0;
    for (List<IRegion> stop : snippet.stops()) {
      LinkedPositionGroup group = new LinkedPositionGroup();
      for (IRegion place : stop) {
        int order = group.isEmpty() ? sequence++ : LinkedPositionGroup.NO_STOP;
        group.addPosition(
            new LinkedPosition(
                viewer.getDocument(), start + place.getOffset(), place.getLength(), order));
      }
      model.addGroup(group);
    }
    model.forceInstall();
    LinkedModeUI ui = new EditorLinkedModeUI(model, viewer);
    ui.setExitPosition(viewer, start + snippet.exit(), 0, Integer.MAX_VALUE);
    ui.setCyclingMode(LinkedModeUI.CYCLE_NEVER);
    ui.enter();
    selection = new Point(ui.getSelectedRegion().getOffset(), ui.getSelectedRegion().getLength());
  }

  /** Content assist calls the other method. */
  @Override
  public void apply(IDocument document) {
    throw new UnsupportedOperationException("A proposal needs a viewer");
  }

  @Override
  public Point getSelection(IDocument document) {
    return selection;
  }

  @Override
  public StyledString getStyledDisplayString() {
    StyledString label = new StyledString(item.getLabel());
    return item.getDetail() == null
        ? label
        : label.append(" - " + item.getDetail(), StyledString.QUALIFIER_STYLER);
  }

  @Override
  public String getDisplayString() {
    return getStyledDisplayString().getString();
  }

  @Override
  public String getAdditionalProposalInfo() {
    return item.getDocumentation() == null
        ? null
        : item.getDocumentation().map(text -> text, MarkupContent::getValue);
  }

  @Override
  public IInformationControlCreator getInformationControlCreator() {
    return RailTextHover.PLAIN_TEXT;
  }

  @Override
  public CharSequence getPrefixCompletionText(IDocument document, int caret) {
    return item.getInsertTextFormat() == InsertTextFormat.Snippet ? "" : insertion;
  }

  @Override
  public int getPrefixCompletionStart(IDocument document, int caret) {
    return start;
  }

  @Override
  public Image getImage() {
    return null;
  }

  @Override
  public IContextInformation getContextInformation() {
    return null;
  }

  @Override
  public void selected(ITextViewer viewer, boolean smartToggle) {
    unselected(viewer);
    Display.getCurrent().addFilter(SWT.KeyDown, tabAsEnter);
  }

  @Override
  public void unselected(ITextViewer viewer) {
    Display.getCurrent().removeFilter(SWT.KeyDown, tabAsEnter);
  }
}
