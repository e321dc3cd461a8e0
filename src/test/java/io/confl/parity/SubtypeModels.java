package io.confl.parity;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonDeserializeAs;
import com.fasterxml.jackson.annotation.JsonSerializeAs;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeId;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeInfo.As;
import com.fasterxml.jackson.annotation.JsonTypeName;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.DatabindContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonTypeIdResolver;
import com.fasterxml.jackson.databind.annotation.JsonTypeResolver;
import com.fasterxml.jackson.databind.jsontype.impl.StdTypeResolverBuilder;
import com.fasterxml.jackson.databind.jsontype.impl.TypeIdResolverBase;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Models with each kind of type id, in each place that it can stand. */
@SuppressWarnings("unused")
final class SubtypeModels {
  private static final String HERE = "io.confl.parity.SubtypeModels$";

  private SubtypeModels() {}

  @JsonSubTypes({
    @JsonSubTypes.Type(Circle.class),
    @JsonSubTypes.Type(
        value = Square.class,
        names = {"square", "box"}),
    @JsonSubTypes.Type(Label.class),
    @JsonSubTypes.Type(Dot.class)
  })
  interface Figure {}

  @JsonTypeName("circle")
  record Circle(int radius) implements Figure {}

  static class Square implements Figure {
    public int side;
    public String type;
  }

  @JsonTypeName("label")
  record Label(@JsonValue String text) implements Figure {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    Label {}
  }

  @JsonTypeName("dot")
  record Dot() implements Figure {}

  @Inputs({
    "{'f':{'type':'circle','radius':1}}",
    "{'f':{'side':1,'type':'box'}}",
    "{'f':{'type':'box','side':1,'type':null}}",
    "{'f':{'type':'secret'}}",
    "{'f':['label','a']}",
    "{'f':{'type':'dot'}}",
    "{'f':''}",
    "{'f':{'type':'CIRCLE'}}"
  })
  record IdAsProperty(@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type") Figure f) {}

  @Inputs("{'f':{'type':'square','side':1}}")
  record VisibleProperty(
      @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type", visible = true) Figure f) {}

  @Inputs("{'f':{'side':1,'type':'square'}}")
  record ExistingProperty(
      @JsonTypeInfo(
              use = JsonTypeInfo.Id.NAME,
              include = As.EXISTING_PROPERTY,
              property = "type",
              visible = true)
          Figure f) {}

  @Inputs({"{'f':{'circle':{'radius':1}}}", "{'f':{'label':'a'}}", "{'f':{'dot':{}}}"})
  record IdAsWrapper(
      @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = As.WRAPPER_OBJECT) Figure f) {}

  @Inputs("{'f':{'square':{'side':1}}}")
  record VisibleWrapper(
      @JsonTypeInfo(
              use = JsonTypeInfo.Id.NAME,
              include = As.WRAPPER_OBJECT,
              property = "type",
              visible = true)
          Figure f) {}

  @Inputs({"{'f':['circle',{'radius':1}]}", "{'f':['label','a']}", "{'f':['circle']}", "{'f':[]}"})
  record IdInArray(
      @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = As.WRAPPER_ARRAY) Figure f) {}

  @Inputs("{'f':['square',{'side':1}]}")
  record VisibleInArray(
      @JsonTypeInfo(
              use = JsonTypeInfo.Id.NAME,
              include = As.WRAPPER_ARRAY,
              property = "type",
              visible = true)
          Figure f) {}

  @Inputs({"{'kind':'circle','f':{'radius':1}}", "{'f':'a','kind':'label'}"})
  static class IdBeside {
    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = As.EXTERNAL_PROPERTY, property = "kind")
    public Figure f;
  }

  @Inputs("{'kind':'circle','f':{'radius':1},'n':1}")
  record IdBesideInCreator(
      String kind,
      @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = As.EXTERNAL_PROPERTY, property = "kind")
          Figure f,
      int n) {}

  @Inputs({
    "{'f':{'type':'circle','radius':1}}",
    "{'f':{'type':'other','radius':1}}",
    "{'f':{'radius':1}}"
  })
  record DefaultSubtype(
      @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type", defaultImpl = Circle.class)
          Figure f) {}

  @Inputs({"{'f':{'type':'other','n':1}}", "{'f':{'type':'circle'}}"})
  record NullForUnknown(
      @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type", defaultImpl = Void.class)
          Figure f) {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.DEDUCTION)
  @JsonSubTypes({@JsonSubTypes.Type(Folder.class), @JsonSubTypes.Type(Bucket.class)})
  interface Store {}

  record Folder(String name, String path) implements Store {}

  record Bucket(String name, String region) implements Store {}

  @Inputs({"{'s':{'name':'a','path':'b'}}", "{'s':{'region':'c'}}"})
  record Deduced(Store s) {}

  @Inputs({
    "{'f':{'@class':'" + HERE + "Circle','radius':1}}",
    "{'f':{'@class':'java.lang.String'}}"
  })
  record ClassId(@JsonTypeInfo(use = JsonTypeInfo.Id.CLASS) Figure f) {}

  @Inputs("{'f':{'@c':'.SubtypeModels$Circle','radius':1}}")
  record MinimalClassId(@JsonTypeInfo(use = JsonTypeInfo.Id.MINIMAL_CLASS) Figure f) {}

  @Inputs("{'f':{'@type':'circle','radius':1}}")
  record SimpleNameId(@JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME) Figure f) {}

  @Inputs({
    "{'v':['java.nio.file.Path','/a']}",
    "{'v':['java.time.Duration','PT5M']}",
    "{'v':['java.lang.Long',1]}",
    "{'v':['java.util.ArrayList',[1]]}",
    "{'v':{'@class':'java.util.TreeMap','a':1}}",
    "{'v':['[I',[1]]}",
    "{'v':['java.util.Date',1000]}",
    "{'v':['java.io.File','/a']}",
    "{'v':['java.time.Instant','2030-01-31T08:00:00Z']}",
    "{'v':1}",
    "{'v':'a'}"
  })
  record AnyClass(@JsonTypeInfo(use = JsonTypeInfo.Id.CLASS) Object v) {}

  @Inputs(
      "{'l':[{'type':'circle','radius':1},{'type':'dot'}],'m':{'a':{'type':'circle'}},'o':{'type':'dot'}}")
  record IdsInContainers(
      @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type") List<Figure> l,
      @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type") Map<String, Figure> m,
      @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type") Optional<Figure> o) {}

  @Inputs({"{'l':[{'circle':{'radius':1}},{'dot':{}}]}", "{'l':[]}"})
  record WrappersInList(
      @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = As.WRAPPER_OBJECT) List<Figure> l) {}

  @Inputs("{'l':[['circle',{'radius':1}],['label','a']]}")
  record ArraysInList(
      @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = As.WRAPPER_ARRAY) List<Figure> l) {}

  @Inputs({"{'type':'leaf','n':1,'next':{'type':'base','n':2}}", "{'n':1}"})
  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
  @JsonSubTypes(@JsonSubTypes.Type(Leaf.class))
  @JsonTypeName("base")
  static class ConcreteBase {
    public int n;
  }

  @Inputs("{'type':'leaf','n':1}")
  @JsonTypeName("leaf")
  static class Leaf extends ConcreteBase {
    public ConcreteBase next;
  }

  @Inputs("{'n':1}")
  @JsonTypeInfo(use = JsonTypeInfo.Id.NONE)
  static class IdSwitchedOff extends ConcreteBase {}

  @Inputs("{'type':'own','n':1}")
  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
  @JsonTypeName("own")
  static class OwnId {
    public int n;

    @JsonTypeId
    String id() {
      return "own";
    }
  }

  @Inputs("{'list':[1,2]}")
  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = As.WRAPPER_OBJECT)
  @JsonTypeName("list")
  static class ListWithId extends ArrayList<Integer> {
    private static final long serialVersionUID = 1L;
  }

  @Inputs("{'type':'map','a':1}")
  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
  @JsonTypeName("map")
  static class MapWithId extends LinkedHashMap<String, Integer> {
    private static final long serialVersionUID = 1L;
  }

  @Inputs({"{'mode':'ON'}", "{'mode':'other'}"})
  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = As.WRAPPER_OBJECT)
  @JsonTypeName("mode")
  enum ConstantWithId {
    ON
  }

  static class CirclesOnly extends TypeIdResolverBase {
    private static final long serialVersionUID = 1L;

    @Override
    public String idFromValue(Object value) {
      return "7";
    }

    @Override
    public String idFromValueAndType(Object value, Class<?> type) {
      return "7";
    }

    @Override
    public JavaType typeFromId(DatabindContext context, String id) {
      return id.equals("7") ? context.constructType(Circle.class) : null;
    }

    @Override
    public JsonTypeInfo.Id getMechanism() {
      return JsonTypeInfo.Id.CUSTOM;
    }
  }

  @Inputs({"{'f':{'code':7,'radius':1}}", "{'f':{'code':'8'}}"})
  record CustomId(
      @JsonTypeInfo(use = JsonTypeInfo.Id.CUSTOM, property = "code")
          @JsonTypeIdResolver(CirclesOnly.class)
          Figure f) {}

  @Inputs("{'f':{'type':'circle','radius':1}}")
  record CustomResolver(
      @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
          @JsonTypeResolver(StdTypeResolverBuilder.class)
          Figure f) {}

  @Inputs("{'f':{'radius':1},'l':[{'radius':2}],'m':{'1':{'radius':3}}}")
  record Narrowed(
      @JsonDeserialize(as = Circle.class) Figure f,
      @JsonDeserialize(as = LinkedList.class, contentAs = Circle.class) List<Figure> l,
      @JsonDeserialize(keyAs = Integer.class, contentAs = Circle.class) Map<Object, Object> m) {}

  @Inputs(value = "{'f':{'radius':1}}", since = 23)
  record NarrowedByAnnotations(
      @JsonDeserializeAs(Circle.class) @JsonSerializeAs(Circle.class) Figure f) {}

  static class NoCreator {
    NoCreator(int a, int b) {}
  }

  @Inputs({"{}", "{'n':'secret'}", "{'n':{}}"})
  record Unmakeable(NoCreator n) {}

  @Inputs({"{}", "{'f':{'radius':1}}", "{'f':'secret'}"})
  record Abstract(Figure f) {}
}
