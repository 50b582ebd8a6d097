package org.railsched.report.schematic;

import org.railsched.report.html.Assets;

/** The page in which an editor shows schematics. It starts empty, and can load nothing. */
public final class SchematicPage {
  private SchematicPage() {}

  public static String html() {
    String script = Assets.joined(Assets.read(SchematicPage.class, "viewer.js"));
    return Assets.read(SchematicPage.class, "viewer.html")
        .replace("FINGERPRINT", Assets.fingerprint(script))
        .replace(
            "<style></style>",
            "<style>"
                + Assets.read(SchematicPage.class, "theme.css")
                + Assets.read(SchematicPage.class, "viewer.css")
                + "</style>")
        .replace("<script></script>", "<script type=\"module\">" + script + "</script>");
  }
}
