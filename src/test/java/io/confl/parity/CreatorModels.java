package io.confl.parity;

import com.fasterxml.jackson.annotation.JacksonInject;
import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonEnumDefaultValue;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonKey;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.EnumNamingStrategies;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.annotation.EnumNaming;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonPOJOBuilder;
import io.confl.parity.PropertyModels.Point;
import java.beans.ConstructorProperties;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Models that are made by constructors, factories and builders, and enums. */
@SuppressWarnings("unused")
final class CreatorModels {
  private CreatorModels() {}

  @Inputs(
      value = "{'name':'a','maxSize':1,'tags':['t'],'note':'n'}",
      relaxed = "{'max-size':'0x10','tags':'t'}")
  record Plain(String name, int maxSize, List<String> tags, Optional<String> note) {}

  @Inputs({"{}", "[]", "''"})
  record Empty() {}

  @Inputs({"{'n':1}", "{'n':-1}", "1"})
  record Checked(int n) {
    Checked {
      if (n < 0) {
        throw new IllegalArgumentException("n is negative");
      }
    }
  }

  @Inputs({"{'id':1,'b':2}", "{'key':1}"})
  record Renamed(@JsonProperty("id") @JsonAlias("key") int a, @JsonIgnore int b) {}

  @Inputs("{'a':1,'b':'x'}")
  record Required(@JsonProperty(required = true) int a, @JsonProperty(required = true) String b) {}

  @Inputs("{'a':'x','b':[1]}")
  record NullsInCreator(
      @JsonSetter(nulls = Nulls.FAIL) String a,
      @JsonSetter(nulls = Nulls.AS_EMPTY) List<Integer> b) {}

  @Inputs(
      value = {"{'a':1}", "{'a':1,'given':'b'}"},
      since = 23)
  record InjectedParameter(int a, @JacksonInject("given") String given) {}

  @Inputs("{'a':1,'b':2,'c':'x'}")
  record AnySetterParameter(int a, @JsonAnySetter @JsonAnyGetter Map<String, Object> rest) {}

  @Inputs("{'a':1,'b':2}")
  static class CreatorAndSetter {
    public final int a;
    public int b;

    @JsonCreator
    CreatorAndSetter(@JsonProperty("a") int a) {
      this.a = a;
    }
  }

  @Inputs("{'a':1,'b':2}")
  static class BeanConstructor {
    public final int a;
    public final int b;

    @ConstructorProperties({"a", "b"})
    BeanConstructor(int a, int b) {
      this.a = a;
      this.b = b;
    }
  }

  @Inputs({"{'half':2}", "{'half':0}", "{'stray':1,'half':0}", "{'half':0,'stray':1}"})
  record Factory(@JsonIgnore int whole) {
    @JsonCreator
    static Factory of(@JsonProperty("half") int half) {
      return half == 0 ? null : new Factory(2 * half);
    }
  }

  @Inputs({"{'n':1}", "{'n':0}", "{'stray':1,'n':0}"})
  static class NullOrSubclass {
    @JsonCreator
    static NullOrSubclass of(@JsonProperty("n") int n) {
      return n == 0 ? null : new NullOrSubclass();
    }
  }

  @Inputs({"{'kind':'cat','lives':9,'name':'a'}", "{'lives':9,'kind':'dog'}"})
  static class MakesSubclass {
    public String name;

    @JsonCreator
    static MakesSubclass of(@JsonProperty("kind") String kind) {
      return "cat".equals(kind) ? new Cat() : new MakesSubclass();
    }
  }

  static class Cat extends MakesSubclass {
    public int lives;
  }

  @Inputs({"'a'", "''", "1", "true", "['a']", "{}"})
  record FromText(@JsonValue String text) {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    FromText {}
  }

  @Inputs({"1", "'1'", "1.5", "3000000000"})
  record FromNumber(@JsonValue int n) {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    FromNumber {}
  }

  @Inputs({"'a'", "1", "3000000000", "1.5", "true", "{'from':'x'}", "[]"})
  static class FromAnyScalar {
    public String from;

    public FromAnyScalar() {}

    public FromAnyScalar(String value) {
      from = "text " + value;
    }

    public FromAnyScalar(int value) {
      from = "int " + value;
    }

    public FromAnyScalar(long value) {
      from = "long " + value;
    }

    public FromAnyScalar(double value) {
      from = "double " + value;
    }

    public FromAnyScalar(boolean value) {
      from = "boolean " + value;
    }
  }

  @Inputs({"'a:1'", "{'host':'a','port':1}"})
  record TextOrBlock(String host, int port) {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static TextOrBlock parse(String text) {
      return new TextOrBlock(text, -1);
    }
  }

  @Inputs({"{'a':1,'b':{'c':[1]}}", "[]"})
  record FromMap(@JsonValue Map<String, Object> map) {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    FromMap {}
  }

  @Inputs(
      value = {"[1,2]", "[]"},
      relaxed = "1")
  record FromList(@JsonValue List<Integer> list) {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    FromList {}
  }

  @Inputs("{'x':1,'y':2}")
  record FromBean(@JsonValue Point point) {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    FromBean {}
  }

  @Inputs({"{'a':[1.5]}", "1", "[1]"})
  record FromTree(@JsonValue JsonNode tree) {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    FromTree {}
  }

  @Inputs({"[1]", "1", "'a'", "{'a':1}"})
  static class ListFromAnything extends ArrayList<Object> {
    private static final long serialVersionUID = 1L;

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    ListFromAnything(Object value) {
      add(value);
    }
  }

  @Inputs({"[1,2]", "'1,2'"})
  static class ListFromText extends ArrayList<String> {
    private static final long serialVersionUID = 1L;

    public ListFromText() {}

    public ListFromText(String text) {
      addAll(List.of(text.split(",", -1)));
    }
  }

  @Inputs("{'name':'a','k':1}")
  static class MapWithCreator extends LinkedHashMap<String, Integer> {
    private static final long serialVersionUID = 1L;

    @JsonCreator
    MapWithCreator(@JsonProperty("name") String name) {
      put("named " + name, 0);
    }
  }

  @Inputs({"{'k':1}", "'a'"})
  static class MapFromText extends LinkedHashMap<String, Integer> {
    private static final long serialVersionUID = 1L;

    public MapFromText() {}

    public MapFromText(String key) {
      put(key, 0);
    }
  }

  @Inputs(value = "{'size':1,'tags':['a']}", relaxed = "{'SIZE':1}")
  @JsonDeserialize(builder = Built.Builder.class)
  record Built(int size, List<String> tags) {
    static class Builder {
      private int size = 5;
      private List<String> tags = List.of();

      Builder withSize(int value) {
        size = value;
        return this;
      }

      Builder withTags(List<String> value) {
        tags = value;
        return this;
      }

      Built build() {
        return new Built(size, tags);
      }
    }
  }

  @Inputs("{'a':1,'b':2}")
  @JsonDeserialize(builder = BuiltByCopies.Builder.class)
  record BuiltByCopies(int a, int b) {
    @JsonPOJOBuilder(withPrefix = "", buildMethodName = "create")
    static class Builder {
      private final int a;
      private int b;

      @JsonCreator
      Builder(@JsonProperty("a") int a) {
        this.a = a;
      }

      Builder b(int value) {
        Builder copy = new Builder(a);
        copy.b = value;
        return copy;
      }

      BuiltByCopies create() {
        return new BuiltByCopies(a, b);
      }
    }
  }

  @Inputs("{'n':1,'at.x':2,'at.y':3}")
  @JsonDeserialize(builder = BuiltUnwrapped.Builder.class)
  record BuiltUnwrapped(int n, @JsonUnwrapped(prefix = "at.") Point at) {
    static class Builder {
      private int n;
      private Point at;

      Builder withN(int value) {
        n = value;
        return this;
      }

      @JsonUnwrapped(prefix = "at.")
      Builder withAt(Point value) {
        at = value;
        return this;
      }

      BuiltUnwrapped build() {
        return new BuiltUnwrapped(n, at);
      }
    }
  }

  @Inputs("{'inner':{'n':1}}")
  static class Outer {
    public Inner inner;

    @SuppressWarnings("ClassCanBeStatic")
    public class Inner {
      public int n;
    }
  }

  @Inputs({"{'message':'m','code':1,'stackTrace':[]}", "'m'"})
  static class Thrown extends Exception {
    private static final long serialVersionUID = 1L;
    public int code;

    public Thrown() {
      super(null, null, false, false);
    }

    public Thrown(String message) {
      super(message, null, false, false);
    }
  }

  @Inputs(
      value = {"'on-line'", "'up'", "'OFF'", "'other'", "''", "1"},
      relaxed = "'off'")
  enum NamedConstants {
    @JsonProperty("on-line")
    @JsonAlias("up")
    ON,
    OFF
  }

  @Inputs({"'a'", "'A'", "'other'"})
  enum ConstantsThatDifferInCase {
    @JsonProperty("a")
    LOWER,
    @JsonProperty("A")
    UPPER
  }

  @Inputs({"'ONE'", "'other'", "5"})
  enum WithDefault {
    ONE,
    @JsonEnumDefaultValue
    UNKNOWN
  }

  @Inputs({"{'mode':'other'}", "{'mode':'ONE'}"})
  record DefaultInProperty(
      @JsonFormat(with = JsonFormat.Feature.READ_UNKNOWN_ENUM_VALUES_USING_DEFAULT_VALUE)
          WithDefault mode) {}

  @Inputs({"{'mode':'ONE'}", "{'mode':'one'}"})
  record ExactConstant(
      @JsonFormat(without = JsonFormat.Feature.ACCEPT_CASE_INSENSITIVE_PROPERTIES)
          WithDefault mode) {}

  @Inputs({"10", "'10'", "0", "'LOW'"})
  enum NumberedConstants {
    LOW;

    @JsonValue
    int code() {
      return 10;
    }
  }

  @Inputs({"'x'", "'FIRST'", "''"})
  enum MadeConstants {
    FIRST,
    SECOND;

    @JsonCreator
    static MadeConstants of(String text) {
      return text.equals("x") ? FIRST : SECOND;
    }
  }

  @Inputs({"{'n':1}", "{'n':0}"})
  @JsonFormat(shape = JsonFormat.Shape.OBJECT)
  enum BlockConstants {
    ZERO,
    OTHER;

    @JsonCreator
    static BlockConstants of(@JsonProperty("n") int n) {
      return n == 0 ? ZERO : OTHER;
    }

    public int getN() {
      return this == ZERO ? 0 : 1;
    }
  }

  @Inputs({"'LONG_NAME'", "'shown'"})
  enum ShownConstants {
    LONG_NAME;

    @Override
    public String toString() {
      return "shown";
    }
  }

  @Inputs(value = "'longName'", relaxed = "'LONG_NAME'")
  @SuppressWarnings("deprecation")
  @EnumNaming(EnumNamingStrategies.CamelCaseStrategy.class)
  enum CamelConstants {
    LONG_NAME
  }

  record Key(@JsonKey @JsonValue String text) {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    Key {}
  }

  @Inputs("{'own':{'a':1},'named':{'on-line':1},'made':{'x':1}}")
  record Keys(
      Map<Key, Integer> own,
      Map<NamedConstants, Integer> named,
      Map<MadeConstants, Integer> made) {}
}
