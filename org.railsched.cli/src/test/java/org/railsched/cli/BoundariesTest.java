package org.railsched.cli;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.railsched.api.Model;
import org.railsched.dsl.RailLoader;
import org.railsched.model.Railway;

/**
 * Which code may use which. It reads the compiled classes, so it also sees a use that needs no
 * import. The supported types are those that docs/developer/java-api.md lists.
 */
class BoundariesTest {
  private static final String OURS = "org.railsched.";
  private static final Pattern TABLE_ROW = Pattern.compile("(?m)^\\| `(org[\\w.]+)` \\| (.*) \\|$");

  private static final Set<String> SUPPORTED = new TreeSet<>();

  @BeforeAll
  static void readTheManual() throws IOException {
    TABLE_ROW
        .matcher(Files.readString(Run.ROOT.resolve("docs/developer/java-api.md")))
        .results()
        .forEach(
            row -> {
              for (String type : row.group(2).replace("`", "").split(", ")) {
                SUPPORTED.add(row.group(1) + "." + type);
              }
            });
  }

  @Test
  void theManualListsEveryPublicTypeOfTheApi() {
    assertThat(classesIn("api").stream().filter(BoundariesTest::isVisible).map(BoundariesTest::top))
        .hasSameElementsAs(
            SUPPORTED.stream().filter(name -> name.startsWith(OURS + "api.")).toList());
  }

  @Test
  void supportedTypesNameNoOthers() {
    List<JavaClass> supported =
        classesIn("api", "model").stream()
            .filter(type -> SUPPORTED.contains(top(type)) && isVisible(type))
            .toList();

    assertThat(supported.stream().map(JavaClass::getName)).containsAll(SUPPORTED);
    assertThat(supported.stream().flatMap(BoundariesTest::leaks)).isEmpty();
  }

  @Test
  void theCommandsUseOnlyTheApi() {
    assertThat(trespasses(classesIn("cli.command"), "cli.*", "dsl.ide.RailServer")).isEmpty();
  }

  /** Beyond the API, they only word messages, write files, and load classes ahead of time. */
  @Test
  void whatTheCommandsRunInKnowsNoRailway() {
    assertThat(
            trespasses(
                classesIn("cli.runtime"),
                "cli.runtime.*",
                "model.io.*",
                "report.CommandJson",
                "report.Diagnostics",
                "report.Terminal"))
        .isEmpty();
    List<JavaClass> start =
        classesIn("cli").stream().filter(type -> type.getPackageName().endsWith(".cli")).toList();
    assertThat(trespasses(start, "cli.*")).allMatch(use -> use.contains(".warmUp()"));
  }

  /**
   * For editing, it may use the language, and the railway with its routes and running times. Of the
   * report it takes the wording of numbers, and the empty page that shows a drawing.
   */
  @Test
  void theLanguageServerSolvesExportsAndDrawsThroughTheApi() {
    assertThat(
            trespasses(
                classesIn("dsl.ide"),
                "dsl.*",
                "model.[A-Z]*",
                "model.(exact|io|route|movement|dynamics|lowering|operations).*",
                "report.(FormulaText|QuantityText|html.Assets|schematic.SchematicPage)"))
        .isEmpty();
  }

  @Test
  void theModelsPackagesFormNoCycle() {
    slices().matching(OURS + "(**)").should().beFreeOfCycles().check(classesIn("model"));
  }

  @Test
  void theEnginesPackagesFormNoCycle() {
    slices().matching(OURS + "(**)").should().beFreeOfCycles().check(classesIn("engine"));
  }

  @Test
  void noFormatUsesAnother() {
    slices()
        .matching(OURS + "formats.(*)..")
        .should()
        .notDependOnEachOther()
        .ignoreDependency(
            JavaClass.Predicates.resideInAPackage(OURS + "formats.."),
            JavaClass.Predicates.resideInAPackage(OURS + "formats.importing.."))
        .check(classesIn("formats"));
  }

  /** Breaks each rule once, beside uses that are allowed. */
  public abstract static class Offender {
    public abstract List<? extends Railway> railways(Model model);

    abstract Railway hidden();

    Object reachRound() {
      return new RailLoader();
    }
  }

  @Test
  void aViolationIsFound() {
    JavaClass offender = new ClassFileImporter().importClass(Offender.class);

    assertThat(leaks(offender)).singleElement().asString().contains("railways", "model.Railway");
    assertThat(trespasses(List.of(offender), "cli.*", "model.[A-Z]*"))
        .singleElement()
        .asString()
        .contains("reachRound", "RailLoader");
  }

  private static JavaClasses classesIn(String... packages) {
    JavaClasses classes =
        new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages(Stream.of(packages).map(name -> OURS + name).toList());
    assertThat(classes.size()).as("classes in %s", List.of(packages)).isPositive();
    return classes;
  }

  /**
   * The uses of our classes that are neither supported nor allowed.
   *
   * @param allowed regular expressions, but with a plain dot, and a star for the rest of a name
   */
  private static List<String> trespasses(Iterable<JavaClass> classes, String... allowed) {
    Pattern permitted =
        Pattern.compile(
            (OURS + "(" + String.join("|", allowed) + ")").replace(".", "\\.").replace("*", ".*"));
    List<String> found = new ArrayList<>();
    for (JavaClass type : classes) {
      for (Dependency use : type.getDirectDependenciesFromSelf()) {
        String used = top(use.getTargetClass());
        if (used.startsWith(OURS)
            && !SUPPORTED.contains(used)
            && !permitted.matcher(used).matches()) {
          found.add(use.getDescription());
        }
      }
    }
    return found;
  }

  /** The unsupported types, the libraries' too, that a user of this type would meet. */
  private static Stream<String> leaks(JavaClass type) {
    Stream<JavaType> parents =
        Stream.concat(type.getSuperclass().stream(), type.getInterfaces().stream());
    return Stream.concat(
        unsupported(
            type.getName(), parents.flatMap(each -> each.getAllInvolvedRawTypes().stream())),
        type.getMembers().stream()
            .filter(BoundariesTest::isExported)
            .flatMap(member -> unsupported(member.getFullName(), signature(member))));
  }

  private static Stream<JavaClass> signature(JavaMember member) {
    return Stream.concat(
        member.getAllInvolvedRawTypes().stream(),
        member instanceof JavaCodeUnit code ? code.getExceptionTypes().stream() : Stream.empty());
  }

  private static Stream<String> unsupported(String place, Stream<JavaClass> types) {
    return types
        .map(JavaClass::getBaseComponentType)
        .filter(type -> !type.isPrimitive() && !type.getName().startsWith("java."))
        .filter(type -> !SUPPORTED.contains(top(type)))
        .map(type -> place + " names " + type.getName());
  }

  private static boolean isVisible(JavaClass type) {
    return isExported(type) && type.getEnclosingClass().map(BoundariesTest::isVisible).orElse(true);
  }

  private static boolean isExported(HasModifiers declared) {
    return declared.getModifiers().contains(JavaModifier.PUBLIC)
        || declared.getModifiers().contains(JavaModifier.PROTECTED);
  }

  /** The name of the top-level class that holds a type. */
  private static String top(JavaClass type) {
    return type.getBaseComponentType().getName().replaceFirst("\\$.*", "");
  }
}
