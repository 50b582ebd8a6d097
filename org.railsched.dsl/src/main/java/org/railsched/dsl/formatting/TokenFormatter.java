package org.railsched.dsl.formatting;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.railsched.dsl.rail.LineDecl;
import org.railsched.dsl.rail.NetworkDecl;
import org.railsched.dsl.scoping.SourceFile;
import org.railsched.dsl.services.RailGrammarAccess;
import org.railsched.dsl.syntax.RailScanner;
import org.railsched.dsl.syntax.SourceSpans;
import org.railsched.dsl.syntax.TextParser;
import org.railsched.dsl.syntax.Token;
import org.railsched.dsl.text.Lines;

/**
 * Lays out a file that has no syntax errors. Only the gaps between tokens change, and they depend
 * only on what a second run would see again, which makes formatting idempotent.
 */
public final class TokenFormatter {
  private static final int WIDTH = 100;
  private static final int TAB_WIDTH = 4;
  private static final RailGrammarAccess GRAMMAR = TextParser.grammar();

  /**
   * A token or comment.
   *
   * @param element what the grammar reads it as; null for a comment
   * @param breaks how many line ends came before it
   */
  private record Word(Token token, EObject element, int breaks) {
    boolean isIn(AbstractRule rule) {
      // By name, since a resource is parsed with its own copy of the grammar.
      return element != null
          && rule.getName().equals(GrammarUtil.containingRule(element).getName());
    }

    /** Whether it begins a group that the grammar repeats, as the arrow of a connection does. */
    boolean separates() {
      EObject part = element instanceof Keyword ? element : null;
      while (part != null && !(part.eContainer() instanceof Group)) {
        part = part.eContainer();
      }
      return part != null
          && part.eContainer() instanceof Group group
          && GrammarUtil.isMultipleCardinality(group)
          && group.getElements().get(0).equals(part);
    }

    String text() {
      return token.kind() == Token.Kind.LINE_COMMENT ? token.text().stripTrailing() : token.text();
    }
  }

  private final List<Word> words = new ArrayList<>();
  private final BitSet declarationStarts = new BitSet();
  private final BitSet mayStayOnOneLine = new BitSet();
  private final BitSet comments = new BitSet();
  private final StringBuilder out = new StringBuilder();
  private final String lineEnd;
  private int column;
  private int depth;
  private int brackets;

  /** The last word of the block that is being written on one line. */
  private int oneLineUntil = -1;

  private TokenFormatter(SourceFile file) {
    String text = file.text();
    lineEnd = Lines.endIn(text);
    Map<Integer, EObject> elements = new HashMap<>();
    for (ILeafNode leaf : file.parsed().getRootNode().getLeafNodes()) {
      if (leaf.isHidden() || leaf.getLength() == 0) {
        continue;
      }
      elements.put(leaf.getOffset(), leaf.getGrammarElement());
      if (leaf.getText().equals("{")) {
        EObject block = NodeModelUtils.findActualSemanticObjectFor(leaf);
        if (!(block instanceof NetworkDecl || block instanceof LineDecl)) {
          mayStayOnOneLine.set(SourceSpans.of(block).start());
        }
        noteMembers(block, leaf.getOffset());
      }
    }
    noteMembers(file.syntax(), -1);
    int line = 1;
    for (Token token : RailScanner.scan(text)) {
      if (token.kind() != Token.Kind.SPACE) {
        comments.set(words.size(), token.isComment());
        words.add(
            new Word(token, elements.get(token.start()), file.lines().line(token.start()) - line));
        line = file.lines().line(token.end());
      }
    }
  }

  /** Each part that follows a block's opening brace begins a line. */
  private void noteMembers(EObject block, int brace) {
    for (EObject member : block.eContents()) {
      int start = SourceSpans.of(member).start();
      if (start > brace) {
        declarationStarts.set(start);
      }
    }
  }

  public static String of(SourceFile file) {
    TokenFormatter layout = new TokenFormatter(file);
    for (int i = 0; i < layout.words.size(); i++) {
      layout.write(i);
    }
    return layout.out.isEmpty() ? "" : layout.out + layout.lineEnd;
  }

  private void write(int index) {
    Token token = words.get(index).token;
    if (token.is("}")) {
      depth--;
    }
    if (index > 0) {
      gap(index);
    }
    append(words.get(index).text());
    if (token.is("{")) {
      depth++;
    } else if (index > oneLineUntil && mayStayOnOneLine.get(token.start())) {
      oneLineUntil = endOfOneLine(index);
    }
    brackets += token.is("(") || token.is("[") ? 1 : token.is(")") || token.is("]") ? -1 : 0;
  }

  private void gap(int index) {
    Word word = words.get(index);
    Word before = words.get(index - 1);
    if (index <= oneLineUntil) {
      append(spaced(index) ? " " : "");
    } else if (begins(index) || word.token.is("}")) {
      newLine(index, depth);
    } else if (before.token.kind() == Token.Kind.LINE_COMMENT
        || (word.breaks > 0 && (word.token.isComment() || before.token.isComment()))) {
      newLine(index, betweenDeclarations(index) ? depth : depth + 1);
    } else if (mayWrapBefore(index) && column + widthUpToNextWrap(index) > WIDTH) {
      indent(depth + 1);
    } else {
      append(spaced(index) ? " " : "");
    }
  }

  private boolean begins(int index) {
    return declarationStarts.get(words.get(index).token.start());
  }

  private boolean betweenDeclarations(int index) {
    int next = comments.nextClearBit(index);
    return next == words.size() || begins(next) || words.get(next).token.is("}");
  }

  /** One blank line is kept where there were any, except just inside braces. */
  private void newLine(int index, int level) {
    if (words.get(index).breaks > 1
        && !words.get(index).token.is("}")
        && !words.get(index - 1).token.is("{")) {
      out.append(lineEnd);
    }
    indent(level);
  }

  private void indent(int level) {
    out.append(lineEnd).append("\t".repeat(level));
    column = level * TAB_WIDTH;
  }

  /** Any block but a network or line stays on one line if it was written on one, and fits. */
  private int endOfOneLine(int first) {
    int open = 0;
    int width = column;
    for (int i = first + 1;
        width <= WIDTH && words.get(i).breaks == 0 && !words.get(i).token.isComment();
        i++) {
      width += width(i);
      open += words.get(i).token.is("{") ? 1 : 0;
      if (words.get(i).token.is("}") && --open == 0 && width <= WIDTH) {
        return i;
      }
    }
    return -1;
  }

  private boolean mayWrapBefore(int index) {
    Word word = words.get(index);
    return brackets == 0
        && !words.get(index - 1).token.isComment()
        && (joinsParts(word) || (words.get(index - 1).token.is(",") && !word.token.isComment()));
  }

  private static boolean joinsParts(Word word) {
    return word.separates() && !word.token.is(",") && !word.isIn(GRAMMAR.getProductRule());
  }

  private int widthUpToNextWrap(int index) {
    int width = width(index);
    int open = 0;
    // A node is divided between its sides rather than within one.
    boolean wholeSide = words.get(index).token.is("|") || words.get(index).token.is("and");
    for (int i = index + 1; i < words.size() && width <= WIDTH; i++) {
      Token token = words.get(i).token;
      boolean wraps = wholeSide ? joinsParts(words.get(i)) : open == 0 && mayWrapBefore(i);
      if (wraps || begins(i) || token.is("}") || token.isComment()) {
        break;
      }
      open += token.is("(") ? 1 : token.is(")") ? -1 : 0;
      width += width(i);
    }
    return width;
  }

  private int width(int index) {
    String text = words.get(index).text();
    return text.codePointCount(0, text.length()) + (spaced(index) ? 1 : 0);
  }

  private boolean spaced(int index) {
    Word word = words.get(index);
    Word before = words.get(index - 1);
    if (word.token.isComment() || before.token.isComment()) {
      return true;
    }
    boolean opens =
        before.token.is("(")
            || before.token.is("[")
            || before.isIn(GRAMMAR.getSignedRule())
            || beginsMark(before);
    boolean closes =
        word.token.is(")")
            || word.token.is("]")
            || word.token.is(",")
            || (word.token.is(":") && !beginsMark(word));
    boolean call = word.token.is("(") && !word.isIn(GRAMMAR.getBracketedRule());
    boolean indexed = word.token.is("[") && word.isIn(GRAMMAR.getVisitTimeRule());
    return !(opens || closes || call || indexed || isFraction(index) || isFraction(index - 1));
  }

  private static boolean beginsMark(Word word) {
    return word.token.is(":") && word.isIn(GRAMMAR.getMinuteMarkRule());
  }

  /** The slash of {@code 3/2}. */
  private boolean isFraction(int index) {
    return words.get(index).token.is("/")
        && words.get(index - 1).token.kind() == Token.Kind.INTEGER
        && words.get(index + 1).token.kind() == Token.Kind.INTEGER;
  }

  private void append(String text) {
    String unified =
        text.indexOf('\n') < 0 && text.indexOf('\r') < 0
            ? text
            : text.replaceAll("\r\n|\r|\n", lineEnd);
    out.append(unified);
    int lineStart = unified.lastIndexOf('\n') + 1;
    column = (lineStart > 0 ? 0 : column) + unified.codePointCount(lineStart, unified.length());
  }
}
