package io.confl.jackson3.internal.bind;

import io.confl.bind.internal.write.HumanForm;
import java.util.List;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.ser.BeanPropertyWriter;
import tools.jackson.databind.ser.ValueSerializerModifier;

/** Gives Jackson's serializers the human forms and the comments. A user's own is left as it is. */
public final class Writers extends ValueSerializerModifier {
  private static final long serialVersionUID = 1L;

  /** This comes after every module has had its turn to change the properties. */
  @Override
  public List<BeanPropertyWriter> orderProperties(
      SerializationConfig config,
      BeanDescription.Supplier bean,
      List<BeanPropertyWriter> properties) {
    properties.replaceAll(CommentedProperty::of);
    return properties;
  }

  @Override
  public ValueSerializer<?> modifySerializer(
      SerializationConfig config, BeanDescription.Supplier bean, ValueSerializer<?> standard) {
    return HumanForm.existsFor(bean.getBeanClass()) && Readers.isJacksons(standard)
        ? new HumanWriter(bean.getBeanClass(), standard)
        : standard;
  }
}
