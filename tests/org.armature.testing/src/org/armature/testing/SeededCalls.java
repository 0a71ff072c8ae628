package org.armature.testing;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;

/** Makes the calls of a {@link Seeded} test, and names the arguments of the first that fails. */
final class SeededCalls implements ParameterResolver, InvocationInterceptor {
  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    Class<?> type = parameter.getParameter().getType();
    return type == long.class || type == boolean.class || type.isEnum();
  }

  /** JUnit wants arguments for its own call, which is skipped. */
  @Override
  public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
    return next(parameter.getParameter().getType(), new Random(0));
  }

  @Override
  public void interceptTestMethod(
      Invocation<Void> invocation,
      ReflectiveInvocationContext<Method> call,
      ExtensionContext context)
      throws IllegalAccessException {
    invocation.skip();
    Method method = call.getExecutable();
    method.setAccessible(true);
    Seeded seeded = method.getAnnotation(Seeded.class);
    Random random = new Random(seeded.seed());
    for (int i = 0; i < seeded.tries(); i++) {
      Object[] arguments =
          Arrays.stream(method.getParameterTypes()).map(type -> next(type, random)).toArray();
      try {
        method.invoke(context.getRequiredTestInstance(), arguments);
      } catch (InvocationTargetException e) {
        throw new AssertionError(
            "with " + Arrays.toString(arguments) + ": " + e.getCause(), e.getCause());
      }
    }
  }

  private static Object next(Class<?> type, Random random) {
    if (type.isEnum()) {
      return type.getEnumConstants()[random.nextInt(type.getEnumConstants().length)];
    }
    return type == long.class ? (Object) random.nextLong() : (Object) random.nextBoolean();
  }
}
