package shop;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.dropwizard.core.Configuration;
import jakarta.validation.constraints.NotEmpty;
import java.time.Duration;
import java.util.List;

public class ShopConfiguration extends Configuration {
  @JsonProperty @NotEmpty String shopName;
  @JsonProperty List<String> currency = List.of();
  @JsonProperty Duration cartTimeout = Duration.ofHours(1);
}
