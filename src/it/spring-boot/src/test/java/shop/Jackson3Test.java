package shop;

import static org.assertj.core.api.Assertions.assertThat;

import io.confl.jackson3.ConflMapper;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.jackson.autoconfigure.JacksonAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.util.ClassUtils;
import tools.jackson.databind.json.JsonMapper;

/** The application with a confl mapper beside Boot's own JSON mapper, on Boot's Jackson 3. */
class Jackson3Test {
  record Offer(String name, Duration validFor) {}

  record Offers(List<Offer> offer) {}

  @Configuration(proxyBeanMethods = false)
  @ImportAutoConfiguration(JacksonAutoConfiguration.class)
  static class Mappers {
    @Bean
    ConflMapper conflMapper() {
      return new ConflMapper();
    }
  }

  @Test
  void readsConflAndWritesJson() {
    assertThat(ClassUtils.isPresent("com.fasterxml.jackson.core.JsonFactory", null)).isFalse();
    try (ConfigurableApplicationContext context =
        new SpringApplication(Application.class, Mappers.class).run()) {
      Offers offers =
          context
              .getBean(ConflMapper.class)
              .readValue("offer { name tea; valid-for 2h }\noffer { name jam }", Offers.class);

      assertThat(context.getBean(JsonMapper.class).writeValueAsString(offers.offer()))
          .isEqualTo(
              "[{\"name\":\"tea\",\"validFor\":\"PT2H\"},{\"name\":\"jam\",\"validFor\":null}]");
    }
  }
}
