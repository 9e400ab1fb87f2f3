package domset;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("domset");

  /**
   * Each package, and all others of ours that it may use besides util. A star stands for one name,
   * and the API is a dot.
   */
  private static final String ARROWS =
      """
      util           |
      graph          |
      generate       | graph
      io.text        |
      io.cells       | graph io.text
      io.input       | graph io.text
      io.format      | graph io.text io.input
      io.table       | graph io.text io.input io.cells
      io.literal     | graph io.text io.input io.cells io.table
      io.guess       | graph io.text io.input io.cells io.table
      io             | graph io.*
      cover          | graph
      cover.symmetry | cover
      cover.bounds   | graph cover
      cover.constrained | graph cover cover.bounds
      cover.relaxation | graph cover cover.bounds cover.constrained
      cover.presolve | graph cover cover.bounds cover.constrained
      search         | graph cover cover.presolve
      search.listing | graph cover cover.* search search.bds
      search.dp.order | cover search
      search.dp.*    | cover search search.dp.order
      search.dp      | graph cover cover.* search search.dp.*
      search.regions | graph cover cover.bounds search search.dp.*
      search.*       | graph cover cover.* search
      inverse        | graph cover cover.* search search.ls
      race.proof     | cover cover.presolve search
      race.protocol  | cover cover.presolve search race.proof
      race.schedule  | graph cover cover.presolve search race.proof race.protocol
      race           | cover cover.presolve search race.proof race.protocol race.schedule
      race.actor     | cover cover.presolve search race race.proof race.protocol
      race.cluster   | cover search race race.proof race.protocol race.actor
      certificate    | graph cover cover.bounds search search.dp.order
      checkpoint     | graph cover cover.presolve race.proof
      settings       |
      solve          | certificate checkpoint settings graph cover cover.* inverse search search.* race race.proof race.actor
      .              | graph io io.input cover cover.constrained inverse search.ilp search.listing race race.* certificate checkpoint settings solve
      cli.terminal   |
      cli.syntax     |
      cli.live       | . cli.terminal cli.result
      cli.report.layout | graph
      cli.report     | . graph cli.terminal cli.result cli.report.layout
      cli.result     | . graph io io.text io.input cli.terminal
      cli.bench      | . io.text cli.terminal cli.syntax cli.result
      cli            | . graph generate io io.text io.input cli.*
      """;

  @Test
  void everyPackageUsesOnlyWhatItMay() {
    List<String> faults = new ArrayList<>();
    for (JavaClass from : CLASSES) {
      String own = shortName(from);
      String[] rule =
          ARROWS
              .lines()
              .map(line -> line.split("\\|", -1))
              .filter(sides -> names(sides[0].strip(), own))
              .findFirst()
              .orElseThrow(() -> new AssertionError("no arrows are given for " + own));
      for (Dependency use : from.getDirectDependenciesFromSelf()) {
        JavaClass to = use.getTargetClass().getBaseComponentType();
        if (to.getName().startsWith("domset.")
            && !List.of(own, "util").contains(shortName(to))
            && Stream.of(rule[1].strip().split(" ", -1))
                .noneMatch(allowed -> names(allowed, shortName(to)))) {
          faults.add(own + " -> " + to.getName());
        }
      }
    }
    assertThat(Set.copyOf(faults)).isEmpty();
  }

  private static String shortName(JavaClass type) {
    return type.getPackageName().equals("domset")
        ? "."
        : type.getPackageName().substring("domset.".length());
  }

  private static boolean names(String pattern, String name) {
    return name.matches(pattern.replace(".", "\\.").replace("*", "\\w+"));
  }

  @Test
  void theApiPackageHoldsOnlyApi() {
    classes()
        .that()
        .resideInAPackage("domset")
        .and()
        .areTopLevelClasses()
        .and()
        .doNotHaveSimpleName("package-info")
        .should()
        .bePublic()
        .check(CLASSES);
  }

  @ParameterizedTest
  @CsvSource({
    "akka.., domset.race.[actor|cluster]",
    "com.google.ortools.., domset.search.ilp",
    "domset.cli.., domset.cli.."
  })
  void eachLibraryHasOneUser(String library, String user) {
    noClasses()
        .that()
        .resideOutsideOfPackage(user)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(CLASSES);
  }

  @Test
  void thereAreNoCircles() {
    slices().matching("domset.(**)").should().beFreeOfCycles().check(CLASSES);
  }
}
