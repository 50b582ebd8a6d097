package org.railsched.dsl.line;

import java.util.List;
import java.util.Locale;

/** The parts of a line that have settings, and which ones each takes. */
public enum SettingOwner {
  LINE("single track,double track,speed,loop speed,setup,release,approach,overlap,signals every"),
  STATION("tracks,length,speed,loop speed,setup,release,approach,overlap,if"),
  HALT("length,speed"),
  SECTION(
      "single track,double track,speed,duration,setup,release,approach,overlap,signals every,if");

  private final String settings;

  SettingOwner(String settings) {
    this.settings = settings;
  }

  /** As they are written, without their values. */
  public List<String> settings() {
    return List.of(settings.split(","));
  }

  public String keyword() {
    return name().toLowerCase(Locale.ROOT);
  }
}
