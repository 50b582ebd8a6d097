package org.railsched.dsl.ide.feature;

import java.util.Optional;
import org.railsched.dsl.draft.Document;
import org.railsched.dsl.draft.Mention;
import org.railsched.dsl.ide.workspace.Documents;
import org.railsched.dsl.ide.workspace.OpenModels;

/** What the tests of editor features ask of an open document. */
final class Lookups {
  private Lookups() {}

  static Mention mention(Document file, String name) {
    return file.mentions().filter(each -> each.name().equals(name)).findFirst().orElseThrow();
  }

  /** As plain text. */
  static String hoverOn(Documents documents, Document file, String name) {
    return new Hovers(new OpenModels(documents).of(file), (where, parameter) -> Optional.empty())
        .of(file, mention(file, name), false)
        .orElseThrow()
        .getContents()
        .getRight()
        .getValue();
  }
}
