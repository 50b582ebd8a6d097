package org.railsched.formats.importing.track;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.railsched.formats.importing.Origin;

/** One end of a {@link Track}. It outlives the track when that is divided or joined to another. */
public final class TrackEnd {
  private final Set<TrackEnd> leadsTo = new LinkedHashSet<>();
  private Junction junction = new Junction(this);
  private Track track;
  private Optional<Origin> terminal = Optional.empty();
  private boolean buffer;
  private Optional<TrackEnd> straightOn = Optional.empty();

  public Track track() {
    return track;
  }

  void attachTo(Track owner) {
    track = owner;
  }

  public Junction junction() {
    return junction;
  }

  /** The ends that a train can go on to when it leaves its track here. */
  public Set<TrackEnd> leadsTo() {
    return Collections.unmodifiableSet(leadsTo);
  }

  public boolean isBeginning() {
    return equals(track.begin());
  }

  public boolean isDead() {
    return leadsTo.isEmpty();
  }

  /** The buffer stop, open end or terminus that the file puts here. */
  public Optional<Origin> terminal() {
    return terminal;
  }

  public void endAt(Origin element) {
    terminal = Optional.of(element);
  }

  /** Ends the track at a buffer, where no train enters or leaves the network. */
  public void endAtBuffer(Origin element) {
    endAt(element);
    buffer = true;
  }

  public boolean isBuffer() {
    return buffer;
  }

  /** The end that continues this track over a switch, if the file tells. */
  public Optional<TrackEnd> straightOn() {
    return straightOn;
  }

  public void continueStraightTo(TrackEnd other) {
    straightOn = Optional.of(other);
    other.straightOn = Optional.of(this);
  }

  /** The lower of the speed limits just inside this end. */
  public Optional<BigDecimal> limit() {
    List<TrackStretch> all = track.stretches();
    return all.isEmpty()
        ? Optional.empty()
        : all.get(isBeginning() ? 0 : all.size() - 1).limit(TrackStretch.Running.BOTH);
  }

  /** Lets trains pass between the two ends, both ways. */
  public void link(TrackEnd other) {
    meet(other);
    if (!other.equals(this)) {
      leadsTo.add(other);
      other.leadsTo.add(this);
    }
  }

  public void unlink(TrackEnd other) {
    leadsTo.remove(other);
    other.leadsTo.remove(this);
  }

  /** Puts the two ends in one place, whether or not trains can pass between them. */
  public void meet(TrackEnd other) {
    if (!junction.equals(other.junction)) {
      boolean keepOwn = junction.ends().size() >= other.junction.ends().size();
      Junction kept = keepOwn ? junction : other.junction;
      Junction merged = keepOwn ? other.junction : junction;
      kept.ends().addAll(merged.ends());
      kept.marks().addAll(merged.marks());
      kept.setStationTracks(Math.max(kept.stationTracks(), merged.stationTracks()));
      kept.setRemark(kept.remark().isEmpty() ? merged.remark() : kept.remark());
      merged.ends().forEach(end -> end.junction = kept);
    }
  }

  /** Takes this end out of the network. */
  public void remove() {
    List.copyOf(leadsTo).forEach(this::unlink);
    junction.ends().remove(this);
  }
}
