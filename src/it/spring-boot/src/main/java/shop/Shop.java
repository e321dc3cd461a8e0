package shop;

import jakarta.validation.constraints.Max;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.util.unit.DataSize;
import org.springframework.validation.annotation.Validated;

@Validated
@ConfigurationProperties("shop")
record Shop(
    String name,
    String release,
    @Max(65535) int port,
    Duration timeout,
    DataSize maxUpload,
    List<String> hosts,
    Map<String, Route> routes,
    Map<String, Object> extra) {
  record Route(String target, List<String> methods) {}
}
