package shop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.dropwizard.configuration.ConfigurationException;
import io.dropwizard.core.server.DefaultServerFactory;
import io.dropwizard.core.setup.Bootstrap;
import io.dropwizard.jetty.HttpConnectorFactory;
import io.dropwizard.logging.common.DefaultLoggingFactory;
import io.dropwizard.testing.ConfigOverride;
import io.dropwizard.testing.DropwizardTestSupport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.eclipse.jetty.server.Connector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShopTest {
  @TempDir Path folder;

  @Test
  void startsWithEveryConnectorAndWithOverrides() throws Exception {
    DropwizardTestSupport<ShopConfiguration> shop =
        new DropwizardTestSupport<>(
            Shop.class,
            "src/test/resources/shop.conf",
            ConfigOverride.config("server.minThreads", "4"),
            ConfigOverride.config("shopName", "Day Ferry"));
    shop.before();
    try {
      assertThat(shop.getEnvironment().getApplicationContext().getServer().getConnectors())
          .extracting(Connector::getName)
          .containsExactly("application", "application", "admin");

      ShopConfiguration configuration = shop.getConfiguration();
      assertThat(configuration.shopName).isEqualTo("Day Ferry");
      assertThat(configuration.currency).containsExactly("EUR", "GBP");
      assertThat(configuration.cartTimeout).isEqualTo(Duration.ofMinutes(90));
      assertThat(((DefaultLoggingFactory) configuration.getLoggingFactory()).getLoggers())
          .containsOnlyKeys("shop.cart");

      DefaultServerFactory server = (DefaultServerFactory) configuration.getServerFactory();
      assertThat(List.of(server.getMinThreads(), server.getMaxThreads())).containsExactly(4, 64);
      assertThat(server.getApplicationConnectors())
          .extracting(each -> ((HttpConnectorFactory) each).getIdleTimeout().toSeconds())
          .containsExactly(20L, 30L);
    } finally {
      shop.after();
    }
  }

  @Test
  void anUnknownKeyIsNamed() {
    assertThatThrownBy(() -> read("shop_name a\nserver { max_treads 1 }"))
        .isInstanceOf(ConfigurationException.class)
        .hasMessageContainingAll("server.max_treads", "maxThreads");
  }

  @Test
  void aSyntaxErrorHasItsLine() {
    assertThatThrownBy(() -> read("shop_name a\nserver {\n"))
        .isInstanceOf(ConfigurationException.class)
        .hasMessageContaining("line 2");
  }

  @Test
  void constraintsAreChecked() {
    assertThatThrownBy(() -> read("shop_name ''"))
        .isInstanceOf(ConfigurationException.class)
        .hasMessageContaining("shopName must not be empty");
  }

  private void read(String text) throws IOException, ConfigurationException {
    Shop shop = new Shop();
    Bootstrap<ShopConfiguration> bootstrap = new Bootstrap<>(shop);
    shop.initialize(bootstrap);
    bootstrap
        .getConfigurationFactoryFactory()
        .create(
            ShopConfiguration.class,
            bootstrap.getValidatorFactory().getValidator(),
            bootstrap.getObjectMapper(),
            "dw")
        .build(Files.writeString(folder.resolve("shop.conf"), text).toFile());
  }
}
