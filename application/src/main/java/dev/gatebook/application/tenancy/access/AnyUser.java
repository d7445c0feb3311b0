package dev.gatebook.application.tenancy.access;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The route takes any access token of a user, whatever its scopes. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface AnyUser {
    /** Whether a token whose session has ended is let in too, as nobody. */
    boolean orEnded() default false;
}
