package org.railsched.dsl.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.railsched.dsl.rail.LineKeyword;
import org.railsched.dsl.rail.RailPackage;
import org.railsched.dsl.rail.SegmentKeyword;
import org.railsched.dsl.scoping.Namespace;
import org.railsched.dsl.syntax.TextParser;
import org.railsched.dsl.syntax.Vocabulary;

/** What is in the grammar cannot be forgotten elsewhere. */
class GrammarTest {
  /** The keywords of the first release that are no names. No later one may join them. */
  private static final List<String> RESERVED =
      List.of(
          "and",
          "boundary",
          "connection",
          "constant",
          "constraint",
          "crossing",
          "duration",
          "import",
          "joins",
          "network",
          "node",
          "parameter",
          "segment",
          "slack",
          "station",
          "train",
          "unlimited");

  /** For each enum of properties, a model with a gap for one of them. */
  private static final Map<String, List<String>> HOSTS =
      Map.of(
          "SegmentKeyword",
          List.of(
              "network n { segment a duration 1s # ENDS }",
              "network n { segment a length 1m # ENDS }"),
          "LineKeyword",
          List.of(
              "line l { station A at 0km # station B at 9km }",
              "line l { station A at 0km section # station B at 9km }"),
          "NetworkKeyword",
          List.of("network n # { segment a duration 1s ENDS }"),
          "NodePropertyKeyword",
          List.of(
              "network n { segment a duration 1s segment b duration 1s boundary A joins a node N joins a | b # boundary B joins b }"),
          "TrainKeyword",
          Stream.of(
                  "",
                  "acceleration 1m/s2",
                  "braking 1m/s2",
                  "braking 1m/s2 traction 9kN",
                  "braking 1m/s2 traction 9kN mass 1t")
              .map(
                  rate ->
                      "network n { segment a length 1km speed 9m/s ENDS } train t { connection A -> B # "
                          + rate
                          + " }")
              .toList());

  private static final List<String> VALUES =
      List.of("17", "7s", "7m", "7m/s", "7m/s2", "7%", "7t", "7kW");

  static Stream<EEnum> propertyEnums() {
    return RailPackage.eINSTANCE.getEClassifiers().stream()
        .filter(type -> type.getName().endsWith("Property"))
        .flatMap(type -> Stream.ofNullable(((EClass) type).getEStructuralFeature("keyword")))
        .map(keyword -> (EEnum) keyword.getEType());
  }

  /** The model without its notation, which any unit changes. */
  private static Optional<String> lowered(String text) {
    return Models.load(text)
        .railway()
        .map(railway -> Models.meaning(railway).replace(railway.notation().toString(), ""));
  }

  @ParameterizedTest
  @MethodSource("propertyEnums")
  void everyPropertyChangesTheRailwayInAWayOfItsOwn(EEnum properties) {
    Map<String, String> meanings = new HashMap<>();
    for (EEnumLiteral property : properties.getELiterals()) {
      for (String host : HOSTS.get(properties.getName())) {
        for (String value : VALUES) {
          String setting = property.getLiteral() + " " + value;
          lowered(host.replace("#", setting))
              .ifPresent(
                  meaning -> {
                    assertThat(lowered(host.replace("#", setting.replace('7', '8'))))
                        .as(setting)
                        .isPresent()
                        .isNotEqualTo(Optional.of(meaning));
                    assertThat(meanings.put(meaning, property.getLiteral()))
                        .as("lowered as " + setting + " is")
                        .isNull();
                  });
        }
      }
      assertThat(meanings).as("some value is accepted").containsValue(property.getLiteral());
    }
  }

  @Test
  void aLineCanSayAllThatASegmentCan() {
    assertThat(LineKeyword.VALUES)
        .map(LineKeyword::getLiteral)
        .containsAll(SegmentKeyword.VALUES.stream().map(SegmentKeyword::getLiteral).toList());
  }

  @Test
  void everyLaterKeywordIsAlsoAName() {
    assertThat(Vocabulary.words().stream().filter(Vocabulary::isReserved)).isEqualTo(RESERVED);
  }

  @Test
  void everyNameButANetworksOrLinesHasANamespace() {
    assertThat(RailPackage.eINSTANCE.getEClassifiers())
        .filteredOn(
            type ->
                type instanceof EClass named
                    && RailPackage.Literals.NAMED.isSuperTypeOf(named)
                    && Namespace.ofType(named).isEmpty())
        .map(EClassifier::getName)
        .containsExactlyInAnyOrder("Named", "TrainOrType", "NetworkDecl", "LineDecl");
  }

  @Test
  void theScannerHasTheUnitsOfTheGrammar() {
    assertThat(GrammarUtil.containedKeywords(TextParser.grammar().getQUANTITYRule()))
        .map(Keyword::getValue)
        .filteredOn(text -> !text.equals("."))
        .hasSameElementsAs(Vocabulary.UNITS);
  }
}
