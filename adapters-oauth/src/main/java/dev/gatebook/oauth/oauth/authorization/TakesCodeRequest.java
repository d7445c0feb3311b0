package dev.gatebook.oauth.oauth.authorization;

import dev.gatebook.oauth.shared.protocol.Takes;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The parameters of an authorization request. Like {@link Takes}, this only describes. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@Takes(name = "client_id", about = "The application's id.")
@Takes(name = "response_type", about = "Always code.")
@Takes(name = "redirect_uri", about = "One that the application has registered.")
@Takes(name = "scope", about = "Scopes, separated by spaces.")
@Takes(name = "state", about = "Comes back unchanged. Required without a code_challenge.")
@Takes(name = "code_challenge", about = "RFC 7636. Required of a public application.")
@Takes(name = "code_challenge_method", about = "Always S256. Required with a code_challenge.")
@Takes(name = "response_mode", about = "query or form_post.")
@Takes(name = "nonce", about = "Comes back in the ID token.")
@Takes(name = "prompt", about = "OpenID Connect Core, section 3.1.2.1.")
@Takes(name = "max_age", about = "The age in seconds above which an earlier sign-in does not count.")
@Takes(name = "login_hint", about = "Fills the first field of the sign-in form.")
@Takes(name = "id_token_hint", about = "An earlier ID token. Only its user can get the code.")
@Takes(name = "acr_values", about = "With aal2 and without aal1, the user must show a recent second factor.")
@Takes(name = "resource", about = "RFC 8707. May be repeated.")
@Takes(name = "dpop_jkt", about = "The thumbprint of the DPoP key that alone may redeem the code.")
@interface TakesCodeRequest {}
