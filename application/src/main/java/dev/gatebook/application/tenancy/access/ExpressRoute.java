package dev.gatebook.application.tenancy.access;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The route may be answered straight from the connection, past the web framework. It must take a {@link RequestContext} and answer
 * 200 with JSON. A protocol endpoint may also take a form. Any other route takes a JSON body and must change nothing,
 * since a request that fails there is run again.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface ExpressRoute {}
