package io.confl;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.confl.syntax.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final JavaClasses MAIN =
      new ClassFileImporter()
          .importUrl(Location.class.getProtectionDomain().getCodeSource().getLocation());

  /** From the bottom up. */
  private static final List<String> LAYERS =
      List.of(
          "syntax",
          "resolve",
          "dialect",
          "document",
          "stream",
          "bind",
          "jackson",
          "jackson3",
          "spring",
          "cli");

  private static final Set<String> ALSO_FORBIDDEN =
      Set.of(
          "document>resolve",
          "jackson3>jackson",
          "spring>jackson",
          "spring>jackson3",
          "cli>spring");

  @Test
  void arrowsPointDown() {
    List<String> wrong = new ArrayList<>();
    for (JavaClass type : MAIN) {
      for (Dependency use : type.getDirectDependenciesFromSelf()) {
        // A shared type names each Jackson's serializer, and the JVM drops an annotation that it
        // lacks.
        if (use.getDescription().contains("has annotation member")) {
          continue;
        }
        String from = layerOf(type);
        String to = layerOf(use.getTargetClass().getBaseComponentType());
        if (LAYERS.indexOf(to) > LAYERS.indexOf(from) || ALSO_FORBIDDEN.contains(from + ">" + to)) {
          wrong.add(use.getDescription());
        }
      }
    }
    assertThat(wrong).isEmpty();
  }

  /** Released types stay in their package, but those that are plain data serve both Jacksons. */
  private static String layerOf(JavaClass type) {
    String name = type.getPackageName();
    if (name.equals("io.confl.jackson.bind") && !type.isAssignableTo(Exception.class)) {
      return "bind";
    }
    return name.startsWith("io.confl.") ? name.split("\\.", -1)[2] : "";
  }

  @ParameterizedTest
  @CsvSource({
    "com.fasterxml.jackson.core.., io.confl.jackson.. io.confl.cli..",
    "com.fasterxml.jackson.databind.., io.confl.jackson.. io.confl.cli..",
    "com.fasterxml.jackson.datatype.., io.confl.jackson..",
    "com.fasterxml.jackson.annotation.., io.confl.jackson.. io.confl.jackson3.. io.confl.cli..",
    "tools.jackson.., io.confl.jackson3.. io.confl.jackson.bind",
    "org.springframework.., io.confl.spring..",
    "com.github.difflib.., io.confl.cli..",
    "com.typesafe.., io.confl.cli.migration",
    "org.tomlj.., io.confl.cli.migration",
    "org.yaml.., io.confl.cli.migration",
    "com.networknt.., io.confl.cli..",
    "org.eclipse.lsp4j.., io.confl.cli..",
    "picocli.., io.confl.cli.."
  })
  void librariesStayInTheirPackages(String library, String users) {
    noClasses()
        .that()
        .resideOutsideOfPackages(users.split(" "))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(MAIN);
  }

  @Test
  void thePublicApiNamesNoInternalType() {
    List<String> leaks =
        MAIN.stream()
            .filter(type -> !isInternal(type) && !type.getPackageName().startsWith("io.confl.cli"))
            .filter(ArchitectureTest::isVisible)
            .flatMap(type -> type.getMembers().stream())
            .filter(ArchitectureTest::isVisible)
            .filter(
                member ->
                    member.getAllInvolvedRawTypes().stream().anyMatch(ArchitectureTest::isInternal))
            .map(JavaMember::getFullName)
            .toList();

    assertThat(leaks).isEmpty();
  }

  private static boolean isInternal(JavaClass type) {
    return type.getPackageName().startsWith("io.confl")
        && type.getPackageName().contains(".internal");
  }

  private static boolean isVisible(HasModifiers element) {
    return element.getModifiers().contains(JavaModifier.PUBLIC)
        || element.getModifiers().contains(JavaModifier.PROTECTED);
  }

  @Test
  void theScannerUsesNoRegularExpressions() {
    noClasses()
        .that()
        .resideInAPackage("io.confl.syntax.internal.scan")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("java.util.regex")
        .check(MAIN);
  }
}
