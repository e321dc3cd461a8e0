package io.confl.spring;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.AbstractBindHandler;
import org.springframework.boot.context.properties.bind.BindContext;
import org.springframework.boot.context.properties.bind.BindHandler;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.source.ConfigurationPropertyCaching;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.ConverterNotFoundException;

/** Tells the confl sources which names one bind takes as lists, as it comes to them. */
final class ListBindHandler extends AbstractBindHandler {
  private static final int DEEPEST = 8;

  private record Document(ConflProperties properties, ConfigurationPropertySource source) {
    void forgetNames() {
      ConfigurationPropertyCaching.get(List.of(source)).clear();
    }
  }

  private final List<Document> documents = new ArrayList<>();
  private final List<Runnable> endings = new ArrayList<>();

  ListBindHandler(BindHandler parent) {
    super(parent);
  }

  @Override
  public <T> @Nullable Bindable<T> onStart(
      ConfigurationPropertyName name, Bindable<T> target, BindContext context) {
    if (context.getDepth() == 0) {
      for (ConfigurationPropertySource source : context.getSources()) {
        for (ConflProperties properties : Resources.propertiesIn(source.getUnderlyingSource())) {
          documents.add(new Document(properties, source));
          endings.add(properties.beginBind());
        }
      }
    }
    for (Document document : documents) {
      if (markLists(document.properties, name, target.getType())) {
        document.forgetNames();
      }
    }
    return super.onStart(name, target, context);
  }

  /** A map finds its keys by the indexes in the names, so those must be there before it looks. */
  private static boolean markLists(
      ConflProperties properties, ConfigurationPropertyName name, ResolvableType type) {
    ResolvableType element = elementOf(type);
    if (element != null) {
      return properties.bindAsList(name, depthOf(element));
    }
    ResolvableType inMap = elementOf(type.asMap().getGeneric(1));
    boolean changed = false;
    if (inMap != null && hasKeys(inMap.toClass())) {
      for (ConfigurationPropertyName key : properties.blocksIn(name)) {
        changed |= properties.bindAsList(key, depthOf(inMap));
      }
    }
    return changed;
  }

  private static @Nullable ResolvableType elementOf(ResolvableType type) {
    if (type.isArray()) {
      Class<?> component = type.getComponentType().toClass();
      return component == char.class || component == byte.class ? null : type.getComponentType();
    }
    return Collection.class.isAssignableFrom(type.toClass())
        ? type.asCollection().getGeneric()
        : null;
  }

  private static int depthOf(ResolvableType element) {
    int depth = 0;
    for (ResolvableType type = elementOf(element);
        type != null && depth < DEEPEST;
        type = elementOf(type)) {
      depth++;
    }
    return depth;
  }

  private static boolean hasKeys(Class<?> type) {
    return Map.class.isAssignableFrom(type)
        || !(type.isPrimitive() || type.isEnum() || type.getName().startsWith("java."));
  }

  /** Spring makes no object from an empty block, but here it is an element with its defaults. */
  @Override
  public @Nullable Object onFailure(
      ConfigurationPropertyName name, Bindable<?> target, BindContext context, Exception error)
      throws Exception {
    try {
      if (error instanceof ConverterNotFoundException
          && hasKeys(target.getType().toClass())
          && documents.stream().anyMatch(each -> each.properties.isEmptyElement(name))) {
        return context.getBinder().bindOrCreate(name.append("defaults"), target, null);
      }
      return super.onFailure(name, target, context, error);
    } finally {
      end(context);
    }
  }

  @Override
  public void onFinish(
      ConfigurationPropertyName name,
      Bindable<?> target,
      BindContext context,
      @Nullable Object result)
      throws Exception {
    super.onFinish(name, target, context, result);
    end(context);
  }

  private void end(BindContext context) {
    if (context.getDepth() == 0) {
      endings.forEach(Runnable::run);
      documents.forEach(Document::forgetNames);
      endings.clear();
      documents.clear();
    }
  }
}
