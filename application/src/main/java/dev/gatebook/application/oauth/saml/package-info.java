/** Signing on to SAML applications. */
@NullMarked
package dev.gatebook.application.oauth.saml;

import org.jspecify.annotations.NullMarked;
