package org.railsched.generator.translation;

import java.util.List;
import org.railsched.model.TrackResource;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.operations.Operations;

/** All that a run must heed when it takes and frees resources. */
record ResourceRules(Interlocking interlocking, ReleaseClocks releases, ClosureSides closures) {
  /** The domain is over the parameters' identifiers. */
  static ResourceRules of(
      Operations operations, LinkedRuns links, Polyhedron domain, AutomataNames names) {
    List<TrackResource> contested =
        names.asDeclared(ContestedResources.of(operations.trains(), links.sharedTracks()));
    return new ResourceRules(
        new Interlocking(operations.trains(), contested, links, names),
        new ReleaseClocks(operations.trains(), contested, links, names),
        new ClosureSides(operations.closures(), domain, names));
  }
}
