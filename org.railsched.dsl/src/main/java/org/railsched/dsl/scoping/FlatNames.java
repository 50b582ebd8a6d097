package org.railsched.dsl.scoping;

import org.eclipse.xtext.naming.IQualifiedNameConverter;
import org.eclipse.xtext.naming.QualifiedName;

/** A name has no parts, even if it has a point in it. */
public final class FlatNames implements IQualifiedNameConverter {
  @Override
  public String toString(QualifiedName name) {
    return name.toString();
  }

  @Override
  public QualifiedName toQualifiedName(String text) {
    return QualifiedName.create(text);
  }
}
