package io.confl.parity;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import com.fasterxml.jackson.databind.annotation.JsonValueInstantiator;
import com.fasterxml.jackson.databind.deser.ValueInstantiator;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import com.fasterxml.jackson.databind.util.StdConverter;
import io.confl.parity.PropertyModels.Point;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Models with code of their own, which must see what it would see in JSON. */
@SuppressWarnings("unused")
final class CustomModels {
  private CustomModels() {}

  /** Lists every token with its name, number type and path. */
  static class TokenLister extends JsonDeserializer<String> {
    @Override
    public String deserialize(JsonParser in, DeserializationContext context) throws IOException {
      StringBuilder seen = new StringBuilder();
      int depth = 0;
      do {
        JsonToken token = in.currentToken();
        seen.append(token).append(' ').append(in.getText()).append(' ').append(in.currentName());
        seen.append(' ').append(in.getParsingContext().pathAsPointer());
        seen.append(token.isNumeric() ? in.getNumberType() : "").append(';');
        depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
      } while (depth > 0 && in.nextToken() != null);
      return seen.toString();
    }

    @Override
    public String getNullValue(DeserializationContext context) {
      return "null";
    }

    @Override
    public Object getAbsentValue(DeserializationContext context) {
      return "absent";
    }
  }

  @Inputs({
    "{'v':{'a':[1,3000000000,1.10,'x',null,{}],'b':true}}",
    "{'v':1}",
    "{'v':{'a':1,'a':2}}"
  })
  record SeesTokens(@JsonDeserialize(using = TokenLister.class) String v) {}

  @Inputs("{'l':[1,[2],{'a':3}],'m':{'k':[1]}}")
  record SeesElements(
      @JsonDeserialize(contentUsing = TokenLister.class) List<String> l,
      @JsonDeserialize(contentUsing = TokenLister.class) Map<String, String> m) {}

  static class ParentReader extends JsonDeserializer<String> {
    @Override
    public String deserialize(JsonParser in, DeserializationContext context) {
      return in.currentValue() instanceof SeesParent parent ? "after " + parent.n : "no parent";
    }
  }

  @Inputs("{'n':1,'v':0}")
  static class SeesParent {
    public int n;

    @JsonDeserialize(using = ParentReader.class)
    public String v;
  }

  static class ThroughTree extends JsonDeserializer<Point> {
    @Override
    public Point deserialize(JsonParser in, DeserializationContext context) throws IOException {
      return context.readTreeAsValue(context.readTree(in).get("point"), Point.class);
    }
  }

  static class ThroughCodec extends JsonDeserializer<Point> {
    @Override
    public Point deserialize(JsonParser in, DeserializationContext context) throws IOException {
      return in.readValueAs(Point.class);
    }
  }

  static class ThroughBuffer extends JsonDeserializer<Point> {
    @Override
    public Point deserialize(JsonParser in, DeserializationContext context) throws IOException {
      return context.readValue(context.bufferAsCopyOfValue(in).asParserOnFirstToken(), Point.class);
    }
  }

  /** Takes the first member itself, and hands over in the middle of the block. */
  static class AfterFirstMember extends JsonDeserializer<Point> {
    @Override
    public Point deserialize(JsonParser in, DeserializationContext context) throws IOException {
      if (in.nextFieldName() == null) {
        return null;
      }
      in.nextToken();
      in.nextToken();
      return context.readValue(in, Point.class);
    }
  }

  @Inputs("{'p':{'point':{'x':1},'other':2},'n':1}")
  record BindsTree(@JsonDeserialize(using = ThroughTree.class) Point p, int n) {}

  @Inputs("{'p':{'x':1},'n':1}")
  record BindsWithCodec(@JsonDeserialize(using = ThroughCodec.class) Point p, int n) {}

  @Inputs("{'p':{'x':1},'n':1}")
  record BindsBuffer(@JsonDeserialize(using = ThroughBuffer.class) Point p, int n) {}

  @Inputs("{'p':{'version':1,'x':1},'n':1}")
  record BindsRest(@JsonDeserialize(using = AfterFirstMember.class) Point p, int n) {}

  /** Reads on into the next member, if the value is zero. */
  static class TakesSibling extends JsonDeserializer<Integer> {
    @Override
    public Integer deserialize(JsonParser in, DeserializationContext context) throws IOException {
      int value = in.getIntValue();
      return value == 0 && in.nextFieldName() != null ? in.nextIntValue(-1) : value;
    }
  }

  @Inputs({"{'a':1,'b':2,'c':3}", "{'a':0,'b':2,'c':3}", "{'a':0,'c':2,'b':3}", "{'b':2,'a':0}"})
  record ReadsTooMuch(@JsonDeserialize(using = TakesSibling.class) int a, int b, int c) {}

  /** Forgets to skip a block's members. */
  static class LeavesMembers extends JsonDeserializer<Integer> {
    @Override
    public Integer deserialize(JsonParser in, DeserializationContext context) {
      return 1;
    }
  }

  @Inputs({"{'a':0,'b':2,'c':3}", "{'a':{'c':7,'b':8},'b':2,'c':3}", "{'a':{},'b':2,'c':3}"})
  record ReadsTooLittle(@JsonDeserialize(using = LeavesMembers.class) int a, int b, int c) {}

  static class Recovering extends JsonDeserializer<Integer> {
    @Override
    public Integer deserialize(JsonParser in, DeserializationContext context) throws IOException {
      try {
        return context.readValue(in, Integer.class);
      } catch (MismatchedInputException e) {
        return -1;
      }
    }
  }

  @Inputs({"{'n':'other','m':1}", "{'n':1}"})
  record CatchesFailure(@JsonDeserialize(using = Recovering.class) Integer n, int m) {}

  static class UpperKeys extends KeyDeserializer {
    @Override
    public Object deserializeKey(String key, DeserializationContext context) {
      return key.toUpperCase(Locale.ROOT);
    }
  }

  @Inputs({"{'m':{'a':1}}", "{'m':{'a':1,'A':2}}"})
  record OwnKeys(@JsonDeserialize(keyUsing = UpperKeys.class) Map<String, Integer> m) {}

  static class ToSeconds extends StdConverter<Long, Duration> {
    @Override
    public Duration convert(Long n) {
      return Duration.ofSeconds(n);
    }
  }

  static class FromSeconds extends StdConverter<Duration, Long> {
    @Override
    public Long convert(Duration d) {
      return d.toSeconds();
    }
  }

  @Inputs("{'d':5,'l':[6]}")
  record Converted(
      @JsonDeserialize(converter = ToSeconds.class) @JsonSerialize(converter = FromSeconds.class)
          Duration d,
      @JsonDeserialize(contentConverter = ToSeconds.class)
          @JsonSerialize(contentConverter = FromSeconds.class)
          List<Duration> l) {}

  static class Doubling extends StdConverter<ConvertedFromItself, ConvertedFromItself> {
    @Override
    public ConvertedFromItself convert(ConvertedFromItself value) {
      value.n *= 2;
      return value;
    }
  }

  @Inputs("{'n':1}")
  @JsonDeserialize(converter = Doubling.class)
  static class ConvertedFromItself {
    public int n;
  }

  @Inputs("{'d':'PT5M'}")
  record OwnSerializer(@JsonSerialize(using = ToStringSerializer.class) Duration d) {}

  static class Maker extends ValueInstantiator.Base {
    private static final long serialVersionUID = 1L;

    Maker() {
      super(Instantiated.class);
    }

    @Override
    public boolean canCreateUsingDefault() {
      return true;
    }

    @Override
    public Object createUsingDefault(DeserializationContext context) {
      return new Instantiated(7);
    }
  }

  @Inputs("{'n':1}")
  @JsonValueInstantiator(Maker.class)
  static class Instantiated {
    public int n;

    Instantiated(long start) {
      n = (int) start;
    }
  }

  @Inputs({"{'n':1}", "{'n':-1}"})
  static class SetterThrows {
    private int n;

    public int getN() {
      return n;
    }

    public void setN(int n) {
      if (n < 0) {
        throw new IllegalStateException("n is negative");
      }
      this.n = n;
    }
  }
}
