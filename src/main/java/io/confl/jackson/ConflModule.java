package io.confl.jackson;

import com.fasterxml.jackson.core.ObjectCodec;
import com.fasterxml.jackson.core.Version;
import com.fasterxml.jackson.databind.Module;
import io.confl.dialect.Dialect;
import io.confl.jackson.bind.internal.read.Readers;
import io.confl.jackson.bind.internal.setup.Annotations;
import io.confl.jackson.bind.internal.setup.LazyModule;
import io.confl.jackson.bind.internal.setup.Writers;
import io.confl.jackson.bind.internal.tree.SourceTreeDeserializer;

/**
 * Binds configs the way people write them, on any mapper: loose key spelling, repeated keys, units,
 * and one failure that lists every error. {@link ConflMapper} has it registered.
 *
 * <p>It brings the modules for {@code java.time} and {@code Optional}, and changes no feature.
 */
public final class ConflModule extends Module {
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
  public Iterable<? extends Module> getDependencies() {
    return LazyModule.all();
  }

  @Override
  public void setupModule(SetupContext context) {
    context.insertAnnotationIntrospector(new Annotations());
    Readers.register(context);
    context.addDeserializers(new SourceTreeDeserializer.Finder());
    context.addBeanSerializerModifier(new Writers());
  }

  static Dialect dialectOf(ObjectCodec mapper) {
    Dialect dialect =
        mapper.getFactory() instanceof ConflFactory confl ? confl.readSettings().dialect() : null;
    return dialect == null ? Dialect.CONFL : dialect;
  }
}
