/** The device flow (RFC 8628), up to the person's decision. */
@NullMarked
package dev.gatebook.application.oauth.device;

import org.jspecify.annotations.NullMarked;
