package org.gtsmith.templates;

import java.lang.reflect.Method;
import org.apache.velocity.util.introspection.Info;
import org.apache.velocity.util.introspection.UberspectImpl;
import org.apache.velocity.util.introspection.VelPropertyGet;

/**
 * Lets a template read {@code $v.name} through the record's own accessor. Velocity would first list
 * every method of the class and of its supertypes, which takes longer than the rendering.
 */
public final class ViewAccess extends UberspectImpl {
  @Override
  public VelPropertyGet getPropertyGet(Object object, String name, Info place) {
    try {
      return object instanceof Record
          ? new Accessor(object.getClass().getMethod(name))
          : super.getPropertyGet(object, name, place);
    } catch (NoSuchMethodException noAccessor) {
      return super.getPropertyGet(object, name, place);
    }
  }

  private record Accessor(Method method) implements VelPropertyGet {
    @Override
    public Object invoke(Object view) {
      try {
        return method.invoke(view);
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException("a template cannot read " + method, e);
      }
    }

    @Override
    public boolean isCacheable() {
      return true;
    }

    @Override
    public String getMethodName() {
      return method.getName();
    }
  }
}
