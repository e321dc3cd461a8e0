package io.confl.jackson.bind.internal.setup;

import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.ser.BeanPropertyWriter;
import com.fasterxml.jackson.databind.ser.BeanSerializerModifier;
import io.confl.bind.internal.write.HumanForm;
import io.confl.jackson.bind.internal.read.Readers;
import io.confl.jackson.bind.internal.write.CommentedProperty;
import io.confl.jackson.bind.internal.write.HumanWriter;
import java.util.List;

/** Gives Jackson's serializers the human forms and the comments. A user's own is left as it is. */
public final class Writers extends BeanSerializerModifier {
  private static final long serialVersionUID = 1L;

  /** This comes after every module has had its turn to change the properties. */
  @Override
  public List<BeanPropertyWriter> orderProperties(
      SerializationConfig config, BeanDescription bean, List<BeanPropertyWriter> properties) {
    properties.replaceAll(CommentedProperty::of);
    return properties;
  }

  @Override
  public JsonSerializer<?> modifySerializer(
      SerializationConfig config, BeanDescription bean, JsonSerializer<?> standard) {
    return HumanForm.existsFor(bean.getBeanClass()) && Readers.isJacksons(standard)
        ? new HumanWriter(bean.getBeanClass(), standard)
        : standard;
  }
}
