package io.confl.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.confl.spring.ConflPropertySourceLoader;
import java.io.IOException;
import org.springframework.boot.context.properties.ConfigurationPropertiesBindHandlerAdvisor;
import org.springframework.boot.context.properties.bind.BindHandler;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.handler.NoUnboundElementsBindHandler;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.support.SpringFactoriesLoader;

/** Binds as {@code @ConfigurationProperties(ignoreUnknownFields = false)} does, without a start. */
public final class SpringBinding {
  private static final ConfigurationPropertiesBindHandlerAdvisor ADVISOR = advisor();

  private SpringBinding() {}

  @SuppressWarnings("unchecked")
  private static ConfigurationPropertiesBindHandlerAdvisor advisor() {
    GenericApplicationContext context = new GenericApplicationContext();
    SpringFactoriesLoader.loadFactories(ApplicationContextInitializer.class, null).stream()
        .filter(each -> each.getClass().getName().startsWith("io.confl"))
        .forEach(each -> each.initialize(context));
    return context.getBeanFactory().getBean(ConfigurationPropertiesBindHandlerAdvisor.class);
  }

  /** An environment of these texts alone. The first wins, and each is named by its index. */
  public static StandardEnvironment environment(String... files) throws IOException {
    StandardEnvironment environment = new StandardEnvironment();
    var sources = environment.getPropertySources();
    sources.stream().toList().forEach(source -> sources.remove(source.getName()));
    for (int i = 0; i < files.length; i++) {
      new ConflPropertySourceLoader()
          .load("" + i, new ByteArrayResource(files[i].getBytes(UTF_8), "app"))
          .forEach(sources::addLast);
    }
    return environment;
  }

  public static <T> T strictly(String prefix, Class<T> type, String... files) throws IOException {
    return strictly(prefix, type, environment(files));
  }

  public static <T> T strictly(String prefix, Class<T> type, StandardEnvironment environment) {
    BindHandler handler = ADVISOR.apply(new NoUnboundElementsBindHandler(BindHandler.DEFAULT));
    return Binder.get(environment).bindOrCreate(prefix, Bindable.of(type), handler);
  }
}
