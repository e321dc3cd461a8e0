package shop;

import java.util.List;
import java.util.Map;
import org.springframework.boot.context.properties.ConfigurationProperties;

@ConfigurationProperties(value = "cluster", ignoreUnknownFields = false)
record Cluster(List<Server> server, List<String> tag, String owner) {
  record Server(Integer port, Map<String, Shop.Route> route) {}
}
