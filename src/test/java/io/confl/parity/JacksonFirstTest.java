package io.confl.parity;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JacksonAnnotation;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The mappers agree with JSON's under the defaults. {@link JacksonFirstIT} adds the settings. */
class JacksonFirstTest {
  @Test
  void reading() {
    new Comparison().reading(List.of(Setting.DEFAULTS)).assertNoFault();
  }

  @Test
  void writing() {
    new Comparison().writing(List.of(Setting.DEFAULTS)).assertNoFault();
  }

  @Test
  void theModelsUseEachOfJacksonsAnnotations() {
    Class<?>[] models =
        Shapes.MODEL_FILES.stream()
            .flatMap(file -> Stream.of(file.getNestMembers()))
            .toArray(Class<?>[]::new);
    Set<String> used =
        new ClassFileImporter()
            .importClasses(models).stream()
                .flatMap(model -> model.getDirectDependenciesFromSelf().stream())
                .map(dependency -> dependency.getTargetClass().getSimpleName())
                .collect(Collectors.toSet());
    List<String> offered =
        new ClassFileImporter()
            .importPackagesOf(JsonProperty.class, JsonDeserialize.class).stream()
                .filter(
                    type -> type.isAnnotatedWith(JacksonAnnotation.class) && type.isTopLevelClass())
                .map(JavaClass::getSimpleName)
                // This one marks Jackson's own classes.
                .filter(name -> !name.equals("JacksonStdImpl"))
                .toList();
    assertThat(offered).hasSizeGreaterThan(40).isSubsetOf(used);
  }

  @Test
  void theFirstInputOfEachModelBindsInJson() {
    ObjectMapper json = Mappers.with(Setting.DEFAULTS).json();
    List<String> unbound =
        Shapes.all().stream()
            .filter(Shape::model)
            .filter(
                shape ->
                    !Result.of(() -> json.readValue(shape.inputs().get(0).json(), shape.type()))
                        .isBound())
            .map(Shape::name)
            .toList();
    assertThat(unbound).isEmpty();
  }
}
