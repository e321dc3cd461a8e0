package io.confl.spring;

import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.AbstractBindHandler;
import org.springframework.boot.context.properties.bind.BindContext;
import org.springframework.boot.context.properties.bind.BindHandler;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.source.ConfigurationPropertyCaching;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName.Form;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.ConverterNotFoundException;
import org.springframework.util.ObjectUtils;

/** Tells the confl sources which names one bind takes as lists, as it comes to them. */
final class ListBindHandler extends AbstractBindHandler {
  /** A source, and the lists that have been marked in all its elements, with * for those. */
  private record Document(
      ConflProperties properties, ConfigurationPropertySource source, Set<List<String>> marked) {
    void forgetNames() {
      ConfigurationPropertyCaching.get(List.of(source)).clear();
      // Boot undoes that when the current name is bound, unless the names were asked for again.
      source.containsDescendantOf(ConfigurationPropertyName.EMPTY);
    }
  }

  private final List<Document> documents = new ArrayList<>();
  private final List<Runnable> endings = new ArrayList<>();

  /** The lists and maps so far whose members are one step down and of one type. */
  private final Set<ConfigurationPropertyName> containers = new HashSet<>();

  ListBindHandler(BindHandler parent) {
    super(parent);
  }

  @Override
  public <T> @Nullable Bindable<T> onStart(
      ConfigurationPropertyName name, Bindable<T> target, BindContext context) {
    if (context.getDepth() == 0) {
      for (ConfigurationPropertySource source : context.getSources()) {
        for (ConflProperties properties : Resources.propertiesIn(source.getUnderlyingSource())) {
          documents.add(new Document(properties, source, new HashSet<>()));
          endings.add(properties.beginBind());
        }
      }
    }
    for (Document document : documents) {
      if (markLists(document, name, target.getType())) {
        document.forgetNames();
      }
    }
    return super.onStart(name, target, context);
  }

  /** A map finds its keys by the indexes in the names, so those must be there before it looks. */
  private boolean markLists(
      Document document, ConfigurationPropertyName name, ResolvableType type) {
    ConflProperties properties = document.properties;
    ElementType element = ElementType.of(type);
    if (element != null) {
      containers.add(name);
      boolean changed = properties.bindAsList(name, element);
      return (document.marked.add(shapeOf(name)) && markAlike(properties, name, element))
          || changed;
    }
    ResolvableType value = type.asMap().getGeneric(1);
    ElementType inMap = ElementType.of(value);
    boolean changed = false;
    if (inMap != null && inMap.hasKeys()) {
      for (ConfigurationPropertyName key : properties.blocksIn(name, inMap)) {
        changed |= properties.bindAsList(key, inMap);
      }
    } else if (inMap == null && new ElementType(value).hasKeys()) {
      containers.add(name);
    }
    // Spring enters no bean that has no names below it, and a list of empty blocks has none yet.
    if (properties.holdsOnlyBlocks(name)) {
      for (Field field : new ElementType(type).fields()) {
        ConfigurationPropertyName key = name.append(Flattener.parse(field.getName()));
        changed |=
            properties.isWritten(key)
                && markLists(document, key, ResolvableType.forField(field, type));
      }
    }
    return changed;
  }

  private List<String> shapeOf(ConfigurationPropertyName name) {
    return IntStream.range(0, name.getNumberOfElements())
        .mapToObj(
            at -> containers.contains(name.chop(at)) ? "*" : name.getElement(at, Form.UNIFORM))
        .toList();
  }

  /**
   * Marks the same list in all other elements at once, because Spring goes through every name again
   * after each change.
   */
  private boolean markAlike(
      ConflProperties properties, ConfigurationPropertyName list, ElementType element) {
    List<ConfigurationPropertyName> alike = List.of(list.chop(1));
    for (int at = 1; at < list.getNumberOfElements(); at++) {
      String key = list.getElement(at, Form.ORIGINAL);
      ConfigurationPropertyName step =
          Flattener.parse(list.chop(at + 1).isLastElementIndexed() ? "[" + key + "]" : key);
      boolean varies = containers.contains(list.chop(at));
      alike =
          alike.stream()
              .flatMap(n -> varies ? properties.children(n).stream() : Stream.of(n.append(step)))
              .toList();
    }
    boolean changed = false;
    for (ConfigurationPropertyName name : alike) {
      try {
        changed |= properties.bindAsList(name, element);
      } catch (UncheckedIOException e) {
        // It is thrown again, under its own name, if the bind comes to that list.
      }
    }
    return changed;
  }

  /** Spring makes no object from an empty block, but here it is an element with its defaults. */
  @Override
  public @Nullable Object onFailure(
      ConfigurationPropertyName name, Bindable<?> target, BindContext context, Exception error)
      throws Exception {
    try {
      if (error instanceof ConverterNotFoundException
          && new ElementType(target.getType()).hasKeys()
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
    boolean isEmpty = result != null && ObjectUtils.isEmpty(result);
    for (Document document : documents) {
      if (isEmpty && document.properties.clearList(name)) {
        document.forgetNames();
      }
      if (context.getDepth() == 0 && document.properties.dropUnvisitedLists(containers)) {
        document.forgetNames();
      }
    }
    super.onFinish(name, target, context, result);
    end(context);
  }

  private void end(BindContext context) {
    if (context.getDepth() == 0) {
      endings.forEach(Runnable::run);
      documents.forEach(Document::forgetNames);
      endings.clear();
      documents.clear();
      containers.clear();
    }
  }
}
