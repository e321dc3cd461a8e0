package io.confl.parity;

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import com.fasterxml.jackson.annotation.JacksonInject;
import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonApplyView;
import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonClassDescription;
import com.fasterxml.jackson.annotation.JsonFilter;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonGetter;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonIgnoreType;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonIncludeProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonRawValue;
import com.fasterxml.jackson.annotation.JsonRootName;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonView;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.annotation.OptBoolean;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonAppend;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Models of how properties are found, named, left out and given their nulls. */
@SuppressWarnings("unused")
final class PropertyModels {
  private PropertyModels() {}

  record Point(int x, int y) {}

  @Inputs(value = "{'maxSize':1,'name':'a'}", relaxed = "{'max_size':1,'NAME':'a'}")
  static class Fields {
    public int maxSize = 5;
    public String name = "x";
  }

  @Inputs("{'size':1,'on':true}")
  static class Accessors {
    private int size = 5;
    private boolean on;

    public int getSize() {
      return size;
    }

    public void setSize(int size) {
      this.size = size * 2;
    }

    public boolean isOn() {
      return on;
    }

    public void setOn(boolean on) {
      this.on = on;
    }
  }

  @Inputs("{'a':1,'b':2}")
  static class Inherited extends Parent {
    public int b;
  }

  static class Parent {
    public int a;
  }

  @Inputs({"{'url':'a','URL':'b','u_r_l':'c'}", "{'Url':'a'}"})
  static class NamesThatDifferInCase {
    public String url;

    @JsonProperty("URL")
    public String upper;

    @JsonProperty("u_r_l")
    public String parted;
  }

  @Inputs({"{'a.b':1,'a':{'x':1}}", "{'a.x':1,'a.b':2}"})
  static class DottedNames {
    @JsonProperty("a.b")
    public int dotted;

    public Point a;
    @JsonAnySetter @JsonAnyGetter public Map<String, Object> rest = new TreeMap<>();
  }

  @Inputs({"{'id':1}", "{'key':1}", "{'code':1}", "{'id':1,'code':2}", "{'code':2,'id':1}"})
  static class Aliased {
    @JsonProperty("id")
    @JsonAlias({"key", "code"})
    public int number;
  }

  @Inputs({"{'old':[1]}", "{'list':[1],'old':[2]}"})
  static class AliasedList {
    @JsonAlias("old")
    public List<Integer> list;
  }

  @Inputs("{'n':1}")
  static class NamedAccessors {
    private int held;

    @JsonGetter("n")
    int fetch() {
      return held;
    }

    @JsonSetter("n")
    void store(int n) {
      held = n;
    }
  }

  @Inputs("{'first_name':'a'}")
  @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
  static class SnakeCase {
    public String firstName;
  }

  @Inputs("{'first.name':'a'}")
  @JsonNaming(PropertyNamingStrategies.LowerDotCaseStrategy.class)
  record DotCase(String firstName) {}

  @Inputs({"{'NAME':'a'}", "{'name':'a'}"})
  @JsonFormat(with = JsonFormat.Feature.ACCEPT_CASE_INSENSITIVE_PROPERTIES)
  static class AnyCase {
    public String name;
  }

  @Inputs({"{'name':'a'}", "{'NAME':'a'}"})
  @JsonFormat(without = JsonFormat.Feature.ACCEPT_CASE_INSENSITIVE_PROPERTIES)
  static class ExactCase {
    public String name;
  }

  @Inputs("{'a':1,'hidden':2}")
  static class Ignored {
    public int a;
    @JsonIgnore public int hidden;
  }

  @Inputs("{'name':'a','NAME':'b'}")
  @JsonIgnoreProperties("NAME")
  static class IgnoredLookalike {
    public String name;
  }

  @Inputs("{'a':1,'b':{'c':[1]}}")
  @JsonIgnoreProperties(ignoreUnknown = true)
  static class IgnoresUnknown {
    public int a;
  }

  @Inputs("{'a':1,'b':2}")
  @JsonIgnoreProperties(value = "b", allowGetters = true)
  static class IgnoresOnRead {
    public int a;
    public int b;
  }

  @Inputs("{'p':{'x':1,'y':2},'m':{'x':1,'y':2},'l':[{'x':1,'y':2}]}")
  static class IgnoresInProperty {
    @JsonIgnoreProperties("y")
    public Point p;

    @JsonIgnoreProperties("y")
    public Map<String, Integer> m;

    @JsonIgnoreProperties(ignoreUnknown = true)
    public List<Point> l;
  }

  @Inputs("{'a':1,'b':2}")
  @JsonIncludeProperties("a")
  static class IncludesSome {
    public int a;
    public int b;
  }

  @Inputs("{'p':{'x':1,'y':2}}")
  static class IncludesInProperty {
    @JsonIncludeProperties("x")
    public Point p;
  }

  @JsonIgnoreType
  static class Secret {
    public int n;
  }

  @Inputs("{'a':1,'s':{'n':1}}")
  static class IgnoredType {
    public int a;
    public Secret s;
  }

  @Inputs("{'r':1,'w':2}")
  static class Access {
    @JsonProperty(access = JsonProperty.Access.READ_ONLY)
    public int r;

    @JsonProperty(access = JsonProperty.Access.WRITE_ONLY)
    public int w;
  }

  @Inputs({"{'a':1}", "{'a':1,'total':2}"})
  static class Computed {
    public int a;

    public int getTotal() {
      return a + 1;
    }
  }

  @Inputs({"{'a':1}", "{'a':1,'t':2}"})
  static class Transient {
    public int a;
    public transient int t;
  }

  @Inputs("{'fixed':[2]}")
  static class FinalField {
    public final List<Integer> fixed = new ArrayList<>(List.of(1));
  }

  @Inputs("{'list':[2],'map':{'b':2}}")
  static class Setterless {
    private final List<Integer> items = new ArrayList<>(List.of(1));
    private final Map<String, Integer> entries = new TreeMap<>(Map.of("a", 1));

    public List<Integer> getList() {
      return items;
    }

    public Map<String, Integer> getMap() {
      return entries;
    }
  }

  @Inputs("{'a':1}")
  @JsonAutoDetect(fieldVisibility = JsonAutoDetect.Visibility.ANY)
  static class PrivateFields {
    private int a;
  }

  @Inputs(
      value = {"{'a':1,'b':'x','c':[1]}", "{'a':1,'A':2}"},
      relaxed = "{'A':2}")
  static class AnySetter {
    public int a;
    private final Map<String, Object> rest = new LinkedHashMap<>();

    @JsonAnySetter
    void put(String key, Object value) {
      rest.put(key, value);
    }

    @JsonAnyGetter
    Map<String, Object> rest() {
      return rest;
    }
  }

  @Inputs("{'one':{'x':1},'two':{'y':2}}")
  static class TypedAnySetter {
    @JsonAnySetter @JsonAnyGetter public Map<String, Point> rest = new TreeMap<>();
  }

  @Inputs("{'a':1,'b':{'c':1.5}}")
  static class TreeAnySetter {
    public int a;
    @JsonAnySetter ObjectNode rest;
  }

  @Inputs("{'fail':'a','skip':'b','empty':'c','list':[1],'p':{'value':1}}")
  static class NullRules {
    @JsonSetter(nulls = Nulls.FAIL)
    public String fail = "f";

    @JsonSetter(nulls = Nulls.SKIP)
    public String skip = "s";

    @JsonSetter(nulls = Nulls.AS_EMPTY)
    public String empty = "e";

    @JsonSetter(nulls = Nulls.AS_EMPTY)
    public List<Integer> list;

    @JsonSetter(nulls = Nulls.AS_EMPTY)
    public Shapes.InField<Integer> p;
  }

  @Inputs({"{'skip':[1,null],'empty':{'a':null},'fail':[1]}", "{'fail':[null]}"})
  static class ContentNullRules {
    @JsonSetter(contentNulls = Nulls.SKIP)
    public List<Integer> skip;

    @JsonSetter(contentNulls = Nulls.AS_EMPTY)
    public Map<String, String> empty;

    @JsonSetter(contentNulls = Nulls.FAIL)
    public int[] fail;
  }

  @Inputs("{'a':1}")
  static class RequiredField {
    @JsonProperty(required = true)
    public Integer a;
  }

  @Inputs("{'a':1,'b':'x'}")
  @JsonPropertyOrder({"b", "a"})
  @JsonClassDescription("Has an order.")
  static class Described {
    @JsonPropertyDescription("The first.")
    @JsonProperty(defaultValue = "3", index = 1)
    public int a;

    public String b;
  }

  @Inputs({"{'text':'a','list':[1],'n':0}", "{'text':'','list':[]}"})
  @JsonInclude(JsonInclude.Include.NON_EMPTY)
  static class LeavesOutEmpty {
    public String text;
    public List<Integer> list;

    @JsonInclude(JsonInclude.Include.NON_DEFAULT)
    public int n;
  }

  interface Open {}

  interface Closed {}

  @Inputs("{'open':1,'closed':2,'any':3}")
  static class Views {
    @JsonView(Open.class)
    public int open;

    @JsonView(Closed.class)
    public int closed;

    public int any;
  }

  @Inputs("{'inner':{'open':1,'closed':2}}")
  static class AppliedView {
    @JsonApplyView(Open.class)
    public Views inner;
  }

  @Inputs({"{'a':1}", "{'a':1,'given':'b'}"})
  static class Injected {
    public int a;

    @JacksonInject("given")
    public String given;
  }

  @Inputs({"{'n':1}", "{'Named':{'n':1}}", "{'top':{'n':1}}"})
  @JsonRootName("top")
  static class Named {
    public int n;
  }

  @Retention(RetentionPolicy.RUNTIME)
  @JacksonAnnotationsInside
  @JsonProperty("bundled")
  @interface Bundle {}

  @Inputs("{'bundled':1}")
  static class Bundled {
    @Bundle public int n;
  }

  @Inputs("{'a':1}")
  @JsonFilter("all")
  static class Filtered {
    public int a;
  }

  @Inputs("{'a':1}")
  @JsonAppend(attrs = @JsonAppend.Attr(value = "stamp", include = JsonInclude.Include.NON_NULL))
  static class Appended {
    public int a;
  }

  @Inputs("{'raw':'1'}")
  static class Raw {
    @JsonRawValue public String raw;
  }

  @Inputs({"{'day':'31.01.2030','at':'2030/01/31 08:00','span':90}", "{'day':'2030-01-31'}"})
  static class Patterns {
    @JsonFormat(pattern = "dd.MM.yyyy")
    public LocalDate day;

    @JsonFormat(pattern = "yyyy/MM/dd HH:mm", timezone = "Europe/Paris")
    public Date at;

    @JsonFormat(pattern = "MINUTES")
    public Duration span;
  }

  @Inputs({"{'n':'1','flag':1,'at':1000}", "{'n':1,'flag':0}"})
  static class OtherShapes {
    @JsonFormat(shape = JsonFormat.Shape.STRING)
    public long n;

    @JsonFormat(shape = JsonFormat.Shape.NUMBER)
    public boolean flag;

    @JsonFormat(shape = JsonFormat.Shape.NUMBER)
    public Date at;
  }

  @Inputs({"{'day':'2030-01-31'}", "{'day':'2030-01-31T08:00:00'}", "{'day':''}", "{'day':5}"})
  static class NotLenient {
    @JsonFormat(lenient = OptBoolean.FALSE)
    public LocalDate day;
  }

  @Inputs({"{'one':1,'many':[1]}", "{'many':1}"})
  static class SingleValues {
    @JsonFormat(
        with = {
          JsonFormat.Feature.ACCEPT_SINGLE_VALUE_AS_ARRAY,
          JsonFormat.Feature.WRITE_SINGLE_ELEM_ARRAYS_UNWRAPPED
        })
    public List<Integer> one;

    @JsonFormat(without = JsonFormat.Feature.ACCEPT_SINGLE_VALUE_AS_ARRAY)
    public List<Integer> many;
  }
}
