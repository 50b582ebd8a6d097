package org.railsched.dsl.ide.feature.completion;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItemKind;
import org.railsched.dsl.draft.DraftCall;
import org.railsched.dsl.draft.ModelSnapshot;
import org.railsched.dsl.draft.Statement;
import org.railsched.dsl.draft.StatementKind;
import org.railsched.dsl.draft.Symbol;
import org.railsched.dsl.ide.feature.keyword.KeywordUse;
import org.railsched.dsl.line.SettingOwner;
import org.railsched.dsl.scoping.Namespace;
import org.railsched.dsl.syntax.Level;
import org.railsched.dsl.syntax.Vocabulary;
import org.railsched.model.Unit;

/** The keywords, snippets and units that can stand at the cursor. */
final class KeywordProposals {
  private static final List<Proposal> OF_FILE =
      List.of(
          snippet("import", "another file", "import \"$1\""),
          snippet("parameter", "an unknown", "parameter ${1:name}"),
          snippet(
              "parameter in",
              "an unknown with a range",
              "parameter ${1:name} in [${2:0}, ${3:60}]"),
          snippet(
              "parameter speed",
              "an unknown speed",
              "parameter ${1:v} in [${2:40km/h}, ${3:160km/h}]"),
          snippet(
              "parameter share",
              "an unknown supplement",
              "parameter ${1:s} in [${2:0%}, ${3:20%}]"),
          snippet(
              "parameter whole",
              "an unknown whole number",
              "parameter ${1:n} in [${2:1}, ${3:3}] whole"),
          snippet("option", "something that may be built or run", "option ${1:name}"),
          snippet("constant", "a named value", "constant ${1:name} = ${2:1}"),
          snippet(
              "network",
              "a segment between two boundaries",
              """
              network ${1:name} {
              \tsegment ${2:a} duration ${3:1}
              \tboundary ${4:West} joins $2
              \tboundary ${5:East} joins $2
              }"""),
          snippet(
              "line",
              "a list of stations",
              "line ${1:name} speed ${2:100km/h} {\n\tstation ${3:First} at ${4:0km}\n\tstation ${5:Last} at ${6:10km}\n}"),
          snippet("train", "with its connection", "train ${1:name} {\n\tconnection $2 -> $3\n}"),
          snippet(
              "constraint deadline",
              "arrive by a time",
              "constraint arrival(${1:train}, ${2:node}) <= ${3:time}"),
          snippet(
              "constraint order",
              "one train before another",
              "constraint departure(${1:first}, ${2:node}) < departure(${3:second}, ${4:node})"),
          snippet(
              "constraint transfer",
              "time to change trains",
              "constraint transfer(arrival(${1:first}, ${2:node}), departure(${3:second}, ${4:node})) >= ${5:time}"),
          snippet(
              "constraint wait",
              "a stop at a station",
              "constraint wait(${1:train}, ${2:node}) >= ${3:time}"),
          snippet(
              "constraint sets",
              "how many vehicles a working may need",
              "constraint sets(${1:train}) <= ${2:2}"),
          snippet(
              "change",
              "passengers change trains",
              "change ${1:first} -> ${2:second} at ${3:place} in [${4:2min}, ${5:10min}]"),
          snippet(
              "type",
              "settings that trains share",
              "type ${1:name} {\n\tlength ${2:100m}\n\tspeed ${3:120km/h}\n}"),
          snippet(
              "prefer",
              "a wish, which may be missed",
              "prefer arrival(${1:train}, ${2:node}) <= ${3:time}"),
          snippet("prefer buffer", "spare time between trains", "prefer buffer of ${1:3min}"),
          snippet(
              "closure",
              "track that is closed for a time",
              "closure ${1:name} on $2 from ${3:10:00} to ${4:12:00}"),
          snippet(
              "location",
              "where a station is, in degrees north and east",
              "location $1 at ${2:47.3769}, ${3:8.5417}"));

  private static final Proposal CROSSING =
      snippet(
          "crossing",
          "the time from one segment to the next",
          "crossing ${1:a} ${2|<->,->|} ${3:b} duration ${4:1}");

  private static final List<Proposal> OF_NETWORK =
      List.of(
          snippet("segment", "with a duration", "segment ${1:name} duration ${2:1}"),
          snippet(
              "segment length",
              "with a length and a speed limit",
              "segment ${1:name} length ${2:1km} speed ${3:120km/h}"),
          snippet("boundary", "where trains start and end", "boundary ${1:name} joins $2"),
          snippet("node", "where segments meet", "node ${1:name} joins $2 | $3"),
          snippet("station", "where trains may stop", "station ${1:name} joins $2 | $3"),
          snippet("buffer", "a dead end", "buffer ${1:name} joins $2"),
          snippet("place", "the tracks of a station, halt or loop", "place ${1:name} on $2"),
          snippet(
              "block", "segments that hold one train between them", "block ${1:name} on $2, $3"),
          CROSSING);

  private static final List<Proposal> OF_TRAIN =
      List.of(
          snippet("connection", "the nodes and places to visit", "connection $1 -> $2"),
          snippet("segment", "this train's own duration", "segment $1 duration ${2:1}"),
          CROSSING,
          snippet("slack", "extra time on each segment", "slack ${1|10%,unlimited|}"),
          snippet("length", "of the train", "length ${1:200m}"),
          snippet("speed", "its top speed", "speed ${1:120km/h}"),
          snippet(
              "acceleration", "with its braking", "acceleration ${1:0.8m/s2} braking ${2:0.7m/s2}"),
          snippet("braking", "how quickly it slows down", "braking ${1:0.7m/s2}"),
          snippet(
              "mass",
              "with all that a train needs to run by forces",
              "mass ${1:400t} traction ${2:300kN} power ${3:5MW} braking ${4:0.5m/s2}"),
          snippet(
              "traction",
              "its greatest force, by speed",
              "traction ${1:300kN} at ${2:0km/h}, ${3:200kN} at ${4:100km/h}"),
          snippet("power", "the limit of force times speed", "power ${1:5MW}"),
          snippet("rotating", "the share of its mass that adds inertia", "rotating ${1:6%}"),
          snippet(
              "resistance",
              "the constant, linear and square terms",
              "resistance ${1:6kN}, ${2:2kN}, ${3:10kN} at ${4:100km/h}"),
          snippet("efficiency", "from the supply to the wheel", "efficiency ${1:85%}"),
          snippet("recovery", "the share of braking work that is credited", "recovery ${1:70%}"),
          snippet("economy", "how much longer it may take, to save energy", "economy ${1:10%}"),
          snippet("setup", "how early it blocks track", "setup ${1:30s}"),
          snippet("release", "how long track stays blocked behind it", "release ${1:10s}"),
          snippet("type", "take over the settings of a type", "type $1"),
          snippet("avoid", "segments to keep off", "avoid $1"),
          snippet("detour", "how far it may leave its shortest route", "detour ${1:2km}"),
          snippet("runs", "a regular service", "runs ${1:18} every ${2:1h}"),
          snippet("runs every", "an endless service", "runs every ${1:1h}"),
          snippet("runs paths", "runs at times of their own", "runs ${1:3}"),
          snippet("optional", "what it costs to cancel a run", "optional cost ${1:30min}"),
          snippet("supplement", "a share on top of every running time", "supplement ${1:7%}"),
          snippet("forms", "the train that its set goes on as", "forms $1 after ${2:5min}"),
          snippet("grid", "departures at whole multiples", "grid ${1:1min}"),
          snippet("journey", "the cost of time above its quickest run", "journey weight ${1:1}"));

  private static final List<Proposal> OF_LINE =
      List.of(
          snippet(
              "station", "where trains can cross and turn round", "station ${1:name} at ${2:0km}"),
          snippet("halt", "a platform on the open line", "halt ${1:name} at ${2:0km}"),
          snippet("junction", "a station of another line", "junction $1 at ${2:0km}"),
          snippet("boundary", "an end that is open to the world", "boundary ${1:name} at ${2:0km}"),
          snippet(
              "node", "an end where plain track goes on", "node ${1:name} at ${2:0km} joins $3"),
          snippet("section", "the line up to the next name", "section ${1|double,single|} track"),
          snippet(
              "section reversible",
              "either line in either direction",
              "section double track reversible"),
          snippet("signal", "a block signal", "signal at ${1:0km}"),
          snippet(
              "section signals", "evenly spread block signals", "section signals every ${1:2km}"),
          snippet(
              "gradient",
              "a rise in the order of the list",
              "gradient ${1:10permil} from ${2:0km} to ${3:1km}"),
          snippet("limit", "a speed limit", "limit ${1:60km/h} from ${2:0km} to ${3:1km}"));
  private static final Map<String, List<Proposal>> SNIPPETS =
      Map.of("file", OF_FILE, "network", OF_NETWORK, "train", OF_TRAIN, "line", OF_LINE);

  private static final List<Proposal> FUNCTIONS =
      List.of(
          function("arrival", "($1, $2)"),
          function("departure", "($1, $2)"),
          function("wait", "($1, $2)"),
          function("transfer", "(arrival($1, $2), departure($3, $4))"));

  private static final Proposal SETS = function("sets", "($1)");

  private KeywordProposals() {}

  private static Proposal snippet(String label, String detail, String body) {
    return Proposal.snippet(label, detail, body);
  }

  private static Proposal function(String name, String arguments) {
    return new Proposal(
        name, CompletionItemKind.Function, "", Optional.of(name + arguments), Optional.empty());
  }

  private static Proposal continuing(Statement statement, Proposal keyword) {
    return keyword.explainedAs(KeywordUse.continuing(statement, keyword.label()));
  }

  /** A snippet is about the last keyword in its label, as in "section reversible". */
  private static Proposal beginning(Level level, Proposal proposal) {
    String text = proposal.snippet().orElse(proposal.label()).replaceAll("\\$(\\{[^}]*}|\\d)", "x");
    return proposal.explainedAs(
        KeywordUse.inNew(level, text, List.of(proposal.label().split(" "))));
  }

  /** What can continue the statement, and what can begin the next. */
  static List<Proposal> between(ModelSnapshot model, Cursor cursor) {
    List<Proposal> proposals = new ArrayList<>();
    cursor
        .statement()
        .ifPresent(
            statement ->
                continuations(model, statement)
                    .forEach(word -> proposals.add(continuing(statement, Proposal.keyword(word)))));
    if (cursor.statement().filter(KeywordProposals::awaitsTime).isPresent()) {
      return proposals;
    }
    if (cursor.beginsLine() || cursor.statement().isEmpty() || cursor.block().isPresent()) {
      Level level = cursor.block().flatMap(Statement::memberLevel).orElse(Level.FILE);
      if (cursor.beginsLine()
          || proposals.isEmpty()
          || cursor.statement().filter(open -> open.is("connection")).isPresent()) {
        List<String> offered = proposals.stream().map(Proposal::label).toList();
        Stream.concat(
                level.keywords().stream()
                    .filter(word -> !offered.contains(word))
                    .map(Proposal::keyword),
                SNIPPETS.getOrDefault(level.noun(), List.of()).stream())
            .forEach(proposal -> proposals.add(beginning(level, proposal)));
      }
    }
    return proposals;
  }

  /** After {@code arrive} or {@code depart}, no other statement can begin. */
  private static boolean awaitsTime(Statement statement) {
    return statement.is("connection") && statement.nextWords().contains("in");
  }

  /** What the grammar allows, less what the validator would refuse. */
  private static List<String> continuations(ModelSnapshot model, Statement statement) {
    List<String> keywords = statement.keywords();
    Set<String> barred =
        new HashSet<>(
            statement.is("connection")
                ? keywords.subList(keywords.lastIndexOf("->") + 1, keywords.size())
                : keywords);
    if (statement.isNode() && barred.contains("joins") && !barred.contains("|")) {
      return List.of();
    }
    barred.removeAll(List.of("and", "or"));
    if (statement.is("traction")) {
      barred.remove("at");
    } else if (statement.kind() == StatementKind.SEGMENT_DECL) {
      // Both a gradient and a direction have it.
      barred.remove("from");
    }
    if (statement.is("connection")) {
      barred.remove("in");
    } else if (!barred.contains("in")) {
      barred.add("whole");
    }
    Optional<SettingOwner> owner =
        Stream.of(SettingOwner.values())
            .filter(each -> statement.is(each.keyword()) && !statement.isNode())
            .findFirst();
    if (owner.isPresent() && statement.nextWords().size() > 1) {
      return lineSettings(owner.get(), statement);
    }
    if (statement.is("prefer")) {
      barred.add("or");
    } else if (statement.is("connection")) {
      List<DraftCall> calls = DraftCall.of(statement);
      String last = calls.isEmpty() ? "" : calls.get(calls.size() - 1).name();
      if (calls.size() == 1 || !model.track().isPlace(last)) {
        barred.add("reverse");
      }
      if (model
          .declaration(new Symbol(Namespace.NODE, last))
          .filter(node -> node.statement().is("boundary"))
          .isPresent()) {
        barred.addAll(List.of("stop", calls.size() == 1 ? "arrive" : "depart"));
      }
    }
    return statement.nextWords().stream().filter(word -> !barred.contains(word)).toList();
  }

  /** The first words of the settings that a part of a line takes and does not have yet. */
  private static List<String> lineSettings(SettingOwner owner, Statement statement) {
    String written = String.join(" ", statement.keywords());
    List<String> given =
        List.of(
            written
                .replace("loop speed", "loop")
                .replace("reversible speed", "reversible")
                .split(" "));
    boolean afterDouble = written.matches(".*double track( reversible( speed)?)?");
    return Stream.concat(
            owner.settings().stream()
                .filter(setting -> !(setting.endsWith(" track") && given.contains("track")))
                .map(setting -> setting.split(" ", 2)[0])
                .filter(
                    word ->
                        !given.contains(word)
                            || (word.equals("speed") && written.endsWith("reversible")))
                .filter(word -> !word.equals("if") || owner != SettingOwner.SECTION || afterDouble),
            statement.nextWords().stream()
                .filter(word -> word.equals("and") || (word.equals("reversible") && afterDouble)))
        .toList();
  }

  /** What can stand for a value, besides names. */
  static List<Proposal> inValue(Statement statement) {
    return keywordsInValue(statement).stream().map(word -> continuing(statement, word)).toList();
  }

  private static List<Proposal> keywordsInValue(Statement statement) {
    Stream<Proposal> words =
        statement.nextWords().stream()
            .filter(
                word ->
                    !Vocabulary.functions().contains(word)
                        && (Set.of("not", "braking").contains(word)
                            || !statement.keywords().contains(word)))
            .map(Proposal::keyword);
    List<Proposal> proposals = new ArrayList<>(words.toList());
    if (isInCondition(statement) || statement.isBufferWish()) {
      return proposals;
    }
    if (statement.is("constraint") || statement.is("prefer")) {
      proposals.addAll(FUNCTIONS);
    }
    if (statement.is("constraint")) {
      proposals.add(SETS);
    }
    return proposals;
  }

  /** The number with each unit that suits its place, the likeliest first. */
  static List<Proposal> units(ModelSnapshot model, Cursor cursor, String number) {
    Statement statement = cursor.statement().orElseThrow();
    if (statement.is("location")) {
      return List.of();
    }
    Set<Unit.Dimension> dimensions =
        switch (quantity(statement)) {
          case "length", "detour", "approach", "overlap" -> EnumSet.of(Unit.Dimension.LENGTH);
          case "at" ->
              EnumSet.of(
                  statement.is("traction") || statement.is("resistance")
                      ? Unit.Dimension.SPEED
                      : Unit.Dimension.LENGTH);
          case "every" ->
              EnumSet.of(isInSpacing(statement) ? Unit.Dimension.LENGTH : Unit.Dimension.TIME);
          case "mass" -> EnumSet.of(Unit.Dimension.MASS);
          case "traction", "resistance" -> EnumSet.of(Unit.Dimension.FORCE);
          case "power" -> EnumSet.of(Unit.Dimension.POWER);
          case "gradient", "supplement", "rotating", "efficiency", "recovery", "economy" ->
              EnumSet.of(Unit.Dimension.SHARE);
          case "slack" -> EnumSet.of(Unit.Dimension.TIME, Unit.Dimension.SHARE);
          case "speed", "limit" -> EnumSet.of(Unit.Dimension.SPEED);

          case "constant" -> EnumSet.allOf(Unit.Dimension.class);
          case "acceleration", "braking" -> EnumSet.of(Unit.Dimension.ACCELERATION);
          case "from", "to" ->
              EnumSet.of(
                  statement.is("limit") || statement.is("gradient")
                      ? Unit.Dimension.LENGTH
                      : Unit.Dimension.TIME);
          case "runs", "alternate", "weight", "tracks", "if", "and" ->
              EnumSet.noneOf(Unit.Dimension.class);
          case "in", "constraint", "or" ->
              statement.is("connection") || statement.is("change")
                  ? EnumSet.of(Unit.Dimension.TIME)
                  : EnumSet.of(Unit.Dimension.TIME, Unit.Dimension.SPEED, Unit.Dimension.SHARE);
          // CompletionTest holds every property against the validator.
          default -> EnumSet.of(Unit.Dimension.TIME);
        };
    List<Unit> units = new ArrayList<>();
    boolean slope = Set.of("gradient", "constant").contains(quantity(statement));
    for (Unit unit : Unit.values()) {
      boolean permil = unit == Unit.PERMIL || unit == Unit.PERMIL_SIGN;
      if (!unit.symbol().isEmpty() && dimensions.contains(unit.dimension()) && (slope || !permil)) {
        units.add(unit);
      }
    }
    if (dimensions.size() == 1) {
      Statement whole = cursor.whole(statement).orElse(statement);
      units =
          new UnitGuess(model, whole, cursor.typed().start(), units.get(0).dimension())
              .order(number, units);
    }
    return units.stream()
        .map(
            unit ->
                Proposal.of(
                    number + unit.symbol(),
                    CompletionItemKind.Unit,
                    unit.dimension().name().toLowerCase(Locale.ROOT)))
        .toList();
  }

  static boolean isInSpacing(Statement statement) {
    return quantity(statement).equals("every") && !statement.is("runs");
  }

  static boolean isInCondition(Statement statement) {
    return Set.of("if", "not", "and").contains(quantity(statement));
  }

  /** The keyword whose value a statement ends with. */
  static String quantity(Statement statement) {
    List<String> keywords = statement.keywords();
    if (statement.is("traction") && keywords.lastIndexOf(",") > keywords.lastIndexOf("at")) {
      return statement.keyword();
    }
    return keywords.stream()
        .filter(
            word -> Character.isLetter(word.charAt(0)) && !Vocabulary.functions().contains(word))
        .reduce(statement.keyword(), (earlier, later) -> later);
  }
}
