package org.armature.text.internal.conversion;

import com.google.inject.Singleton;
import org.armature.text.ArmLiterals;
import org.eclipse.xtext.conversion.IValueConverter;
import org.eclipse.xtext.conversion.ValueConverter;
import org.eclipse.xtext.conversion.impl.AbstractDeclarativeValueConverterService;
import org.eclipse.xtext.conversion.impl.AbstractNullSafeConverter;
import org.eclipse.xtext.nodemodel.INode;
import org.jspecify.annotations.Nullable;

/** A name loses its backquotes and leading zeros. Any other token is kept as it is written. */
@Singleton
public class ArmValueConverters extends AbstractDeclarativeValueConverterService {
  @ValueConverter(rule = "Name")
  public IValueConverter<String> name() {
    return new AbstractNullSafeConverter<>() {
      @Override
      protected String internalToValue(String text, @Nullable INode node) {
        return ArmLiterals.name(text);
      }

      @Override
      protected String internalToString(String name) {
        return ArmLiterals.instanceName(name);
      }
    };
  }

  @ValueConverter(rule = "HASH_NUMBER")
  public IValueConverter<String> instanceNumber() {
    return name();
  }
}
