package org.railsched.dsl.draft;

import org.railsched.dsl.scoping.Namespace;

/** What a name stands for. All files of a model share their names, so this is its identity. */
public record Symbol(Namespace namespace, String name) {
  /** The name as it is written in a file. */
  public String written() {
    return namespace.write(name);
  }
}
