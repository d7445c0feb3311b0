/** OAuth 2, OpenID Connect and SAML, with Gatebook as the provider. */
@NullMarked
package dev.gatebook.domain.oauth;

import org.jspecify.annotations.NullMarked;
