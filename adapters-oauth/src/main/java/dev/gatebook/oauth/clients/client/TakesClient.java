package dev.gatebook.oauth.clients.client;

import dev.gatebook.oauth.shared.protocol.Takes;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The route's form may carry an application's id and its proof. Like {@link Takes}, this only describes. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@Takes(name = "client_id", about = "Required without Basic authentication or an assertion.")
@Takes(name = "client_secret", about = "For a confidential application without Basic authentication.")
@Takes(name = "client_assertion", about = "For private_key_jwt (RFC 7523).")
@Takes(name = "client_assertion_type", about = "urn:ietf:params:oauth:client-assertion-type:jwt-bearer")
public @interface TakesClient {}
