package dev.gatebook.domain.shared.value;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * On a context's package in one layer: the types that later contexts may use, with those nested in them. Its events are
 * open to them too, and so is all of the context {@code shared}.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PACKAGE)
public @interface ContextApi {
    Class<?>[] value();
}
