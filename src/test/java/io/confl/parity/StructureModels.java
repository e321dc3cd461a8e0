package io.confl.parity;

import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonBackReference;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIdentityInfo;
import com.fasterxml.jackson.annotation.JsonIdentityReference;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonManagedReference;
import com.fasterxml.jackson.annotation.JsonMerge;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.ObjectIdGenerator;
import com.fasterxml.jackson.annotation.ObjectIdGenerators;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.confl.parity.PropertyModels.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;

/** Models whose blocks are unwrapped, merged, written as arrays or linked by ids. */
@SuppressWarnings("unused")
final class StructureModels {
  private StructureModels() {}

  static class Size {
    public int width = 3;
    public int height = 4;
  }

  @Inputs("{'name':'a','width':1,'height':2}")
  static class Unwrapped {
    public String name;
    @JsonUnwrapped public Size size;
  }

  @Inputs("{'min.width':1,'width_max':2}")
  static class UnwrappedTwice {
    @JsonUnwrapped(prefix = "min.")
    public Size min;

    @JsonUnwrapped(suffix = "_max")
    public Size max;
  }

  @Inputs("{'a.min.width':1,'a.width_max':2}")
  static class UnwrappedDeeply {
    @JsonUnwrapped(prefix = "a.")
    public UnwrappedTwice inner;
  }

  @Inputs("{'width':1}")
  static class UnwrappedIntoTwo {
    @JsonUnwrapped public Size one;
    @JsonUnwrapped public Size two;
  }

  @Inputs(value = "{'name':'a','x':1,'y':2}", since = 23)
  record UnwrappedInCreator(String name, @JsonUnwrapped Point point) {}

  @Inputs("{'n':1,'a':2,'b':'x'}")
  static class UnwrappedAnySetter {
    public int n;
    @JsonUnwrapped public PropertyModels.AnySetter rest;
  }

  @Inputs("{'width':1,'other':2}")
  static class UnwrappedBesideAnySetter {
    @JsonUnwrapped public Size size;
    @JsonAnySetter Map<String, Object> rest = new TreeMap<>();
  }

  @Inputs({"{'n':1}", "{'n':1,'width':2}"})
  static class UnwrappedOptional {
    public int n;
    @JsonUnwrapped public Optional<Size> size = Optional.empty();
  }

  @Inputs("{'size':{'width':1}}")
  static class NotUnwrapped {
    @JsonUnwrapped(enabled = false)
    public Size size;
  }

  @Inputs("{'size':{'width':1},'list':[2],'map':{'m':{'b':2}},'array':[2],'n':1}")
  static class Merged {
    @JsonMerge public Size size = new Size();
    @JsonMerge public List<Integer> list = new ArrayList<>(List.of(1));

    @JsonMerge
    public Map<String, Object> map = new TreeMap<>(Map.of("m", new TreeMap<>(Map.of("a", 1))));

    @JsonMerge public int[] array = {1};
    @JsonMerge public int n = 5;

    Merged() {
      size.height = 9;
    }
  }

  @Inputs("{'tree':{'b':2},'held':{'width':1}}")
  static class MergedHolders {
    @JsonMerge public ObjectNode tree = JsonNodeFactory.instance.objectNode().put("a", 1);
    @JsonMerge public AtomicReference<Size> held = new AtomicReference<>(new Size());
  }

  @Inputs({"[1,'a']", "[1]", "[]", "[1,'a',2]", "[null,null]"})
  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  @JsonPropertyOrder({"n", "text"})
  static class AsArray {
    public int n;
    public String text;
  }

  @Inputs({"[1,[2]]", "[1]"})
  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  record RecordAsArray(int n, List<Integer> list) {}

  @Inputs({"{'p':[1,2],'l':[[1,'a'],[2,'b']]}", "{'l':[[1,'a']]}", "{'l':[]}"})
  record ArraysInProperties(@JsonFormat(shape = JsonFormat.Shape.ARRAY) Point p, List<AsArray> l) {}

  @Inputs("{'label':'a'}")
  @JsonFormat(shape = JsonFormat.Shape.OBJECT)
  @JsonIgnoreProperties({"empty", "first", "last"})
  static class ListAsBlock extends ArrayList<Integer> {
    private static final long serialVersionUID = 1L;
    public String label;
  }

  @Inputs("{'name':'a','children':[{'name':'b','children':[]}]}")
  record Recursive(String name, List<Recursive> children) {}

  @Inputs("{'one':{'value':1},'many':{'value':[{'value':'a'}]}}")
  record Generic(Shapes.InField<Long> one, Shapes.InCreator<List<Shapes.InField<String>>> many) {}

  @Inputs("{'m':{'a':{'b':[{'x':1}]}}}")
  record Nested(Map<String, Map<String, List<Point>>> m) {}

  @Inputs("{'name':'a','child':{'n':1},'children':[{'n':2}]}")
  static class Managed {
    public String name;

    @JsonManagedReference("one")
    public Child child;

    @JsonManagedReference("many")
    public List<Child> children;
  }

  static class Child {
    public int n;

    @JsonBackReference("one")
    public Managed owner;

    @JsonBackReference("many")
    public Managed group;
  }

  @Inputs({"{'@id':1,'name':'a','next':{'@id':2,'name':'b','next':1}}", "{'@id':1,'next':9}"})
  @JsonIdentityInfo(generator = ObjectIdGenerators.IntSequenceGenerator.class)
  static class NumberedLink {
    public String name;
    public NumberedLink next;
  }

  @JsonIdentityInfo(generator = ObjectIdGenerators.PropertyGenerator.class, property = "name")
  static class Host {
    public String name;
    public int port;
  }

  @Inputs({
    "{'main':'b','all':[{'name':'a','port':1},{'name':'b'},'a'],'by':{'k':'a'}}",
    "{'all':['a',{'name':'a'}]}",
    "{'by':{'k':'a'},'main':{'name':'a'}}"
  })
  static class ForwardReferences {
    public List<Host> all;

    @JsonIdentityReference(alwaysAsId = true)
    public Host main;

    public Map<String, Host> by;
  }

  @JsonIdentityInfo(generator = ObjectIdGenerators.PropertyGenerator.class, property = "id")
  record Item(int id, String name) {}

  @Inputs(value = "{'first':{'id':1,'name':'a'},'again':1}", since = 23)
  record IdsInCreators(Item first, Item again) {}

  @Inputs("{'@id':'a','type':'link','next':'a'}")
  @JsonIdentityInfo(generator = ObjectIdGenerators.StringIdGenerator.class)
  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
  @JsonTypeName("link")
  static class TypedLink {
    public TypedLink next;
  }

  /** An id that is written as a number and referred to as {@code {"@ref": 1}}. */
  record Ref(@JsonProperty("@ref") int number) {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static Ref of(int number) {
      return new Ref(number);
    }
  }

  static class Refs extends ObjectIdGenerator<Ref> {
    private static final long serialVersionUID = 1L;
    private int next;

    @Override
    public Class<?> getScope() {
      return Object.class;
    }

    @Override
    public boolean canUseFor(ObjectIdGenerator<?> other) {
      return other instanceof Refs;
    }

    @Override
    public ObjectIdGenerator<Ref> forScope(Class<?> scope) {
      return this;
    }

    @Override
    public ObjectIdGenerator<Ref> newForSerialization(Object context) {
      return new Refs();
    }

    @Override
    public IdKey key(Object key) {
      return key == null ? null : new IdKey(Refs.class, null, key);
    }

    @Override
    public Ref generateId(Object bean) {
      return new Ref(++next);
    }

    @Override
    public boolean maySerializeAsObject() {
      return true;
    }

    @Override
    public boolean isValidReferencePropertyName(String name, Object parser) {
      return name.equals("@ref");
    }
  }

  @Inputs("{'@id':1,'n':1,'next':{'@ref':1}}")
  @JsonIdentityInfo(generator = Refs.class)
  static class BlockReferences {
    public int n;
    public BlockReferences next;
  }
}
