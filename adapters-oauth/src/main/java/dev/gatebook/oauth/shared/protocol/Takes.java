package dev.gatebook.oauth.shared.protocol;

import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A parameter that a route reads by hand, from the query of a GET and else from the form. It describes the route in the
 * OpenAPI document and checks nothing.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.ANNOTATION_TYPE})
@Repeatable(Takes.All.class)
public @interface Takes {
    String name();

    boolean required() default false;

    String about();

    @Retention(RetentionPolicy.RUNTIME)
    @Target({ElementType.METHOD, ElementType.ANNOTATION_TYPE})
    @interface All {
        Takes[] value();
    }
}
