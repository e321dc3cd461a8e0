package io.confl.jackson3;

import io.confl.jackson3.internal.bind.Annotations;
import io.confl.jackson3.internal.bind.MapperLink;
import io.confl.jackson3.internal.bind.Readers;
import io.confl.jackson3.internal.bind.SourceTreeDeserializer;
import io.confl.jackson3.internal.bind.Writers;
import java.io.Serializable;
import tools.jackson.core.Version;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.cfg.MapperBuilder;

/**
 * Binds configs the way people write them, on any mapper: loose key spelling, repeated keys, units,
 * and one failure that lists every error. {@link ConflMapper} has it registered.
 *
 * <p>It changes no feature, so unknown keys fail only with {@code FAIL_ON_UNKNOWN_PROPERTIES}.
 */
public final class ConflModule extends JacksonModule implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Creates the module. */
  public ConflModule() {}

  @Override
  public String getModuleName() {
    return "ConflModule";
  }

  @Override
  public Version version() {
    return PackageVersion.VERSION;
  }

  @Override
  public void setupModule(SetupContext context) {
    context.insertAnnotationIntrospector(new Annotations());
    MapperLink.install((MapperBuilder<?, ?>) context.getOwner());
    Readers.register(context);
    context.addDeserializers(SourceTreeDeserializer.all());
    context.addSerializerModifier(new Writers());
  }
}
