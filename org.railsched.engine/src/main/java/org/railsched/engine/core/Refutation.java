package org.railsched.engine.core;

import java.util.BitSet;
import java.util.List;
import org.railsched.model.exact.LinearConstraint;

/** There is no solution at any valuation that keeps all the rows, if the premises are assumed. */
public record Refutation(BitSet premises, List<LinearConstraint> rows) {}
