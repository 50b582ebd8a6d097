package org.railsched.cli;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** A Markdown page, with the anchors that GitHub gives its headings. */
record ManualPage(Path file, Node document) {
  private static final List<Extension> EXTENSIONS =
      List.of(TablesExtension.create(), HeadingAnchorExtension.create());

  /** The paths of all pages from the checkout, the README first. */
  static List<String> names() throws IOException {
    try (Stream<Path> docs = Files.walk(Run.ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of("README.md", "CONTRIBUTING.md"),
              docs.map(page -> Run.ROOT.relativize(page).toString().replace('\\', '/')).sorted())
          .filter(page -> page.endsWith(".md"))
          .toList();
    }
  }

  static ManualPage read(Path file) throws IOException {
    return new ManualPage(
        file, Parser.builder().extensions(EXTENSIONS).build().parse(Files.readString(file)));
  }

  /** The targets of links and pictures, as they are written. */
  List<String> links() {
    List<String> targets = new ArrayList<>();
    document.accept(
        new AbstractVisitor() {
          @Override
          public void visit(Link link) {
            targets.add(link.getDestination());
            visitChildren(link);
          }

          @Override
          public void visit(Image image) {
            targets.add(image.getDestination());
          }
        });
    return targets;
  }

  /** Links to other sites are not followed. */
  List<String> brokenLinks() throws IOException {
    List<String> broken = new ArrayList<>();
    for (String link : links()) {
      URI target = URI.create(link);
      if (!target.isAbsolute() && !exists(target)) {
        broken.add(link);
      }
    }
    return broken;
  }

  private boolean exists(URI target) throws IOException {
    Path other = target.getPath().isEmpty() ? file : file.resolveSibling(target.getPath());
    return Files.exists(other)
        && (target.getFragment() == null || read(other).hasAnchor(target.getFragment()));
  }

  private boolean hasAnchor(String anchor) {
    String html = HtmlRenderer.builder().extensions(EXTENSIONS).build().render(document);
    return html.contains(" id=\"" + anchor + "\">");
  }
}
