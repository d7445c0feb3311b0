package dev.gatebook.oauth.accounts.account;

import dev.gatebook.oauth.shared.protocol.Takes;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The fields of a page's form that every link has. Like {@link Takes}, this only describes. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@Takes(name = "token", required = true, about = "From the mailed link.")
@Takes(name = "csrf_token", about = "A hidden field of the page, bound to its cookie.")
@interface TakesLink {}
