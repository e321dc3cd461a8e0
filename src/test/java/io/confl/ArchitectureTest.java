package io.confl;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.confl.syntax.Location;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final JavaClasses MAIN =
      new ClassFileImporter()
          .importUrl(Location.class.getProtectionDomain().getCodeSource().getLocation());

  @ParameterizedTest
  @CsvSource({
    "syntax, resolve dialect document jackson spring cli",
    "resolve, dialect document jackson spring cli",
    "dialect, document jackson spring cli",
    "document, resolve jackson spring cli",
    "jackson, spring cli",
    "spring, cli"
  })
  void arrowsPointDown(String layer, String forbidden) {
    noClasses()
        .that()
        .resideInAPackage("io.confl." + layer + "..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            Arrays.stream(forbidden.split(" "))
                .map(p -> "io.confl." + p + "..")
                .toArray(String[]::new))
        .allowEmptyShould(true)
        .check(MAIN);
  }

  @ParameterizedTest
  @CsvSource({
    "com.fasterxml.., io.confl.jackson.. io.confl.jackson3.. io.confl.spring.. io.confl.cli..",
    "com.fasterxml.jackson.(core|databind|datatype).., io.confl.jackson.. io.confl.cli..",
    "tools.jackson.., io.confl.jackson3.. io.confl.jackson.bind",
    "org.springframework.., io.confl.spring..",
    "picocli.., io.confl.cli..",
    "org.yaml.., io.confl.cli.migration",
    "org.tomlj.., io.confl.cli.migration",
    "com.typesafe.., io.confl.cli.migration"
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
