package org.railsched.formats.railml;

import java.util.Arrays;
import java.util.stream.Collectors;

/** Short ways to write railML. A connection "c>d" has the id c and refers to d. */
final class Xml {
  private Xml() {}

  static String railml2(String... tracks) {
    return railml2With("", tracks);
  }

  static String railml2With(String lists, String... tracks) {
    return "<railml version='2.4' xmlns='https://www.railml.org/schemas/2018'><infrastructure>\n<tracks>\n"
        + String.join("\n", tracks)
        + "\n</tracks>"
        + lists
        + "</infrastructure></railml>";
  }

  /** An end is a connection, raw XML, or the id of an open end. */
  static String track(String id, String begin, int length, String end, String... parts) {
    return "<track id='%s'><trackTopology><trackBegin pos='0'>%s</trackBegin><trackEnd pos='%d'>%s</trackEnd>"
            .formatted(id, end(begin), length, end(end))
        + list("connections", parts, "switch", "crossing")
        + list("crossSections", parts, "crossSection")
        + "</trackTopology><trackElements>"
        + list("speedChanges", parts, "speedChange")
        + list("gradientChanges", parts, "gradientChange")
        + list("platformEdges", parts, "platformEdge")
        + "</trackElements><ocsElements>"
        + list("signals", parts, "signal")
        + list("stopPosts", parts, "stopPost")
        + "</ocsElements>"
        + list("infraAttrGroupRefs", parts, "infraAttrGroupRef")
        + "</track>";
  }

  private static String list(String container, String[] parts, String... tags) {
    return Arrays.stream(parts)
        .filter(part -> Arrays.stream(tags).anyMatch(tag -> part.startsWith("<" + tag + " ")))
        .collect(Collectors.joining("", "<" + container + ">", "</" + container + ">"));
  }

  private static String end(String end) {
    if (end.isEmpty() || end.startsWith("<")) {
      return end;
    }
    return end.contains(">") ? connection(end, "") : "<openEnd id='" + end + "'/>";
  }

  static String connection(String link, String attributes) {
    return "<connection id='%s' %s/>".formatted(link.replace(">", "' ref='"), attributes);
  }

  static String fork(String id, int pos, String orientation, String link) {
    return "<switch id='%s' pos='%d'>%s</switch>"
        .formatted(id, pos, connection(link, "orientation='" + orientation + "'"));
  }

  static String signal(String id, int pos) {
    return "<signal id='%s' pos='%d' type='main'/>".formatted(id, pos);
  }

  static String speed(int pos, String dir, String limit) {
    return "<speedChange pos='%d' dir='%s' vMax='%s'/>".formatted(pos, dir, limit);
  }

  static String railml3(String elements, String relations, String equipment) {
    return "<railML version='3.2' xmlns='https://www.railml.org/schemas/3.2'><infrastructure><topology>"
        + "<netElements>%s</netElements>\n<netRelations>%s</netRelations></topology>\n"
            .formatted(elements, relations)
        + "<functionalInfrastructure>%s</functionalInfrastructure></infrastructure></railML>"
            .formatted(equipment);
  }

  /** Elements of one length. */
  static String elements(int length, String... ids) {
    return Arrays.stream(ids)
        .map(id -> "<netElement id='%s' length='%d'/>".formatted(id, length))
        .collect(Collectors.joining());
  }

  /** Each pair such as "a1 b0" joins the end of a to the beginning of b, and has the id "a1b0". */
  static String relations(String navigability, String... pairs) {
    return Arrays.stream(pairs)
        .map(
            pair ->
                pair.replaceFirst(
                    "(\\w+)([01]) (\\w+)([01])",
                    "<netRelation id='$1$2$3$4' positionOnA='$2' positionOnB='$4' navigability='"
                        + navigability
                        + "'><elementA ref='$1'/><elementB ref='$3'/></netRelation>"))
        .collect(Collectors.joining());
  }

  static String spot(String element, int pos) {
    return "<spotLocation netElementRef='%s' pos='%d'/>".formatted(element, pos);
  }
}
