/** Gatebook as a SAML identity provider. */
@NullMarked
package dev.gatebook.domain.oauth.saml;

import org.jspecify.annotations.NullMarked;
