package org.railsched.formats.importing.track;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.railsched.formats.importing.Origin;

/** A place where track ends meet, with what stands there. */
public final class Junction {
  private final Set<TrackEnd> ends = new LinkedHashSet<>();
  private final List<TrackFeature> marks = new ArrayList<>();

  private int stationTracks;
  private String remark = "";

  Junction(TrackEnd first) {
    ends.add(first);
  }

  public Set<TrackEnd> ends() {
    return ends;
  }

  public List<TrackFeature> marks() {
    return marks;
  }

  /**
   * The mark that names the place. Of equals, it is the first in a file that names its elements.
   */
  public Optional<TrackFeature> chief() {
    return marks.stream()
        .min(
            Comparator.comparing(TrackFeature::kind)
                .thenComparing(mark -> mark.element().hasOwnName() ? mark.element().line() : 0));
  }

  /** The element to blame for a fault here. */
  public Origin element() {
    return chief()
        .map(TrackFeature::element)
        .orElseGet(() -> ends.iterator().next().track().origin());
  }

  /** How many tracks the station has that this junction stands for; 0 if it is just a junction. */
  public int stationTracks() {
    return stationTracks;
  }

  public void setStationTracks(int count) {
    stationTracks = count;
  }

  /** For the comment on its nodes, by which a reader finds all that a warning is about. */
  public String remark() {
    return remark;
  }

  public void setRemark(String words) {
    remark = words;
  }
}
