/** OAuth 2, OpenID Connect and SAML, with Gatebook as the provider. */
@ContextApi({Grant.class, TokenFacts.class})
@NullMarked
package dev.gatebook.domain.oauth;

import dev.gatebook.domain.oauth.token.Grant;
import dev.gatebook.domain.oauth.token.TokenFacts;
import dev.gatebook.domain.shared.value.ContextApi;
import org.jspecify.annotations.NullMarked;
