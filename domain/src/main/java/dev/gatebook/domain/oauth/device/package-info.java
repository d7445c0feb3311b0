/** The device authorization grant (RFC 8628). */
@NullMarked
package dev.gatebook.domain.oauth.device;

import org.jspecify.annotations.NullMarked;
