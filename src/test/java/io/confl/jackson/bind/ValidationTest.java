package io.confl.jackson.bind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import io.confl.document.ConflDocument;
import io.confl.jackson.ConflMapper;
import jakarta.validation.Valid;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator;
import org.junit.jupiter.api.Test;

class ValidationTest {
  private static final Validator VALIDATOR =
      Validation.byDefaultProvider()
          .configure()
          .messageInterpolator(
              new ParameterMessageInterpolator(Set.of(Locale.ROOT), Locale.ROOT, true))
          .buildValidatorFactory()
          .getValidator();
  private static final ConflMapper MAPPER = ConflMapper.builder().validator(VALIDATOR).build();

  record Server(@NotNull String host, @ConflProperty("listen") @Max(65535) int port) {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_OBJECT)
  @JsonSubTypes(@JsonSubTypes.Type(value = Run.class, name = "run"))
  interface Step {}

  record Run(@Max(3) int tries) implements Step {}

  record App(
      List<@Valid Server> server,
      Map<String, @Valid Server> zone,
      @Valid Server admin,
      Server unchecked,
      List<@Size(max = 2) String> tag,
      List<@Valid Step> step,
      @Max(9) int maxRetries,
      Duration timeout) {}

  private static final String TEXT =
      """
      server { host a }
      server {
        host b
        listen 70000
      }
      zone "eu.west" {
        listen 1
      }
      admin.host = c
      admin.listen = 70000
      unchecked { listen 70000 }
      tag [a,
        long]
      step run {
        tries 4
      }
      max_retries 10
      """;

  private static final List<String> VIOLATIONS =
      List.of(
          "4 server[1].listen",
          "6 zone.\"eu.west\".host",
          "10 admin.listen",
          "13 tag[1]",
          "15 step[0].run.tries",
          "17 max_retries");

  private static List<String> errors(Throwable failure) {
    return ((ConflBindException) failure)
        .problems().stream().map(each -> each.location().line() + " " + each.path()).toList();
  }

  @Test
  void eachViolationStandsAtItsKey() {
    Throwable failure = catchThrowable(() -> MAPPER.readValue(TEXT, App.class));

    assertThat(errors(failure)).isEqualTo(VIOLATIONS);
    assertThat(errors(catchThrowable(() -> MAPPER.decode(TEXT, App.class)))).isEqualTo(VIOLATIONS);
    assertThat(failure.getMessage())
        .contains("add the key host to this block")
        .doesNotContain("70000");
  }

  @Test
  void violationsJoinTheOtherErrors() {
    assertThat(errors(catchThrowable(() -> MAPPER.readValue(TEXT + "timeout 5\nq 1", App.class))))
        .startsWith(VIOLATIONS.toArray(String[]::new))
        .endsWith("18 timeout", "19 ")
        .hasSize(8);
    assertThat(
            errors(
                catchThrowable(
                    () -> MAPPER.readValue("server { host {}\n listen 70000 }", App.class))))
        .containsExactly("1 server[0].host", "2 server[0].listen");
  }

  @Test
  void theElementsOfARootArrayAreValidated() {
    assertThat(errors(catchThrowable(() -> MAPPER.readValue("[{ host a }\n{ }]", Server[].class))))
        .containsExactly("2 [1].host");
  }

  @Test
  void aValidFileIsReadAndAnInvalidOneCanBeFixedByAnUpdate() throws IOException {
    ConflDocument document = ConflDocument.parse("host a\nlisten 70000\n");

    MAPPER.update(document, new Server("a", 80));

    assertThat(MAPPER.readValue(document.toString(), Server.class)).isEqualTo(new Server("a", 80));
  }

  enum Mode {
    READ_ONLY
  }

  record Keyed(Set<@Valid Server> server, Map<Mode, @Max(1) Integer> limit) {}

  @Test
  void aSetsElementAndAConstantsEntryAreFound() {
    String text = "server { host a }\nserver { host b; listen 70000 }\nlimit {\n read-only 2 }";

    assertThat(errors(catchThrowable(() -> MAPPER.readValue(text, Keyed.class))))
        .containsExactly("2 server[1].listen", "4 limit.read-only");
  }
}
