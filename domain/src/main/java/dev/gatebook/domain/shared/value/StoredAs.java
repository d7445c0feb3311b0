package dev.gatebook.domain.shared.value;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The name under which a record's component is stored. It is part of what a chain's hashes cover, so it stays as it is
 * when the component is renamed.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface StoredAs {
    String value();

    /** For a nullable component that a later release adds. It is left out while it is null, so earlier data reads and rewrites as it was, and needs no upcaster. */
    boolean added() default false;
}
