/** Safe XML parsing and signatures, for both sides of SAML. */
@NullMarked
package dev.gatebook.oauth.shared.xml;

import org.jspecify.annotations.NullMarked;
