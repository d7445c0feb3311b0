/** SAML's messages and signatures, and the routes of Gatebook as an identity provider. */
@NullMarked
package dev.gatebook.oauth.oauth.saml;

import org.jspecify.annotations.NullMarked;
