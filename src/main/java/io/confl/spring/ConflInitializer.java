package io.confl.spring;

import java.util.function.Consumer;
import org.springframework.boot.context.properties.ConfigurationPropertiesBindHandlerAdvisor;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.event.ContextRefreshedEvent;
import org.springframework.core.env.PropertySource;

/** Gives {@code @ConfigurationProperties} the handler for lists, and logs the files' warnings. */
final class ConflInitializer
    implements ApplicationContextInitializer<ConfigurableApplicationContext> {
  @Override
  public void initialize(ConfigurableApplicationContext context) {
    String bean = ListBindHandler.class.getName();
    if (!context.getBeanFactory().containsSingleton(bean)) {
      ConfigurationPropertiesBindHandlerAdvisor advisor = ListBindHandler::new;
      context.getBeanFactory().registerSingleton(bean, advisor);
    }
    // At once, since a surprising reading may be what stops the start.
    forEachFile(context, PendingWarnings::logThoseOfTheText);
    context.addApplicationListener(
        event -> {
          if (event instanceof ContextRefreshedEvent) {
            forEachFile(context, PendingWarnings::logAll);
          }
        });
  }

  private static void forEachFile(
      ConfigurableApplicationContext context, Consumer<PendingWarnings> action) {
    for (PropertySource<?> source : context.getEnvironment().getPropertySources()) {
      Resources.propertiesIn(source).forEach(properties -> action.accept(properties.warnings()));
    }
  }
}
