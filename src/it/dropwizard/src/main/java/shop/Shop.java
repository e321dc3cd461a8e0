package shop;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.confl.jackson.ConflFactory;
import io.confl.jackson.ConflModule;
import io.dropwizard.configuration.BaseConfigurationFactory;
import io.dropwizard.core.Application;
import io.dropwizard.core.setup.Bootstrap;
import io.dropwizard.core.setup.Environment;

public class Shop extends Application<ShopConfiguration> {
  @Override
  public void initialize(Bootstrap<ShopConfiguration> bootstrap) {
    bootstrap.setConfigurationFactoryFactory(
        (type, validator, json, prefix) -> {
          ObjectMapper mapper = json.copy().registerModule(new ConflModule());
          mapper.enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
          return new BaseConfigurationFactory<>(
              new ConflFactory(), "confl", type, validator, mapper, prefix) {};
        });
  }

  @Override
  public void run(ShopConfiguration configuration, Environment environment) {}
}
