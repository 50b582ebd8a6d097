package org.railsched.dsl.ui.editor;

import java.time.Duration;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.railsched.dsl.ui.files.OpenFiles;
import org.railsched.dsl.ui.files.TextRanges;

/** What the server says of the name or keyword under the mouse. */
public final class RailTextHover implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
  /**
   * The default control reads HTML, which would swallow part of a name such as "Gleis 1 &lt;a&gt;".
   */
  static final IInformationControlCreator PLAIN_TEXT =
      parent ->
          new DefaultInformationControl(
              parent, (DefaultInformationControl.IInformationPresenter) null) {
            @Override
            protected void createContent(Composite content) {
              super.createContent(content);
              // Only the reader of HTML breaks lines by itself.
              for (Control child : content.getChildren()) {
                if (child instanceof StyledText text) {
                  text.setWordWrap(true);
                }
              }
            }
          };

  private static final Duration PATIENCE = Duration.ofSeconds(3);

  @Override
  public String getHoverInfo2(ITextViewer viewer, IRegion region) {
    return text(viewer, region);
  }

  private static String text(ITextViewer viewer, IRegion region) {
    return OpenFiles.in(viewer)
        .flatMap(
            file -> {
              HoverParams params = new HoverParams(file.id(), file.position(region.getOffset()));
              return file.await(server -> server.getTextDocumentService().hover(params), PATIENCE);
            })
        .map(hover -> hover.getContents().getRight())
        .map(content -> content.getValue().strip())
        .orElse(null);
  }

  @Deprecated
  @Override
  public String getHoverInfo(ITextViewer viewer, IRegion region) {
    return text(viewer, region);
  }

  @Override
  public IRegion getHoverRegion(ITextViewer viewer, int offset) {
    return TextRanges.word(viewer.getDocument(), offset);
  }

  @Override
  public IInformationControlCreator getHoverControlCreator() {
    return PLAIN_TEXT;
  }
}
