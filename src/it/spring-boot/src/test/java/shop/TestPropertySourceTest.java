package shop;

import static org.assertj.core.api.Assertions.assertThat;

import io.confl.spring.ConflPropertySourceFactory;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Configuration;
import org.springframework.test.context.TestPropertySource;
import org.springframework.test.context.junit.jupiter.SpringJUnitConfig;

@SpringJUnitConfig
@TestPropertySource(locations = "/test.confl", factory = ConflPropertySourceFactory.class)
class TestPropertySourceTest {
  @Configuration
  @EnableConfigurationProperties(Mail.class)
  static class Config {}

  @Test
  void bindsTheTestsFile(@Autowired Mail mail) {
    assertThat(mail.getSender()).isEqualTo("test@shop.example");
  }
}
