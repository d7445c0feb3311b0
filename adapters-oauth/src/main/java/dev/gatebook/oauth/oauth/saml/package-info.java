/** Gatebook's routes and messages as a SAML identity provider. */
@NullMarked
package dev.gatebook.oauth.oauth.saml;

import org.jspecify.annotations.NullMarked;
