/** The device flow's endpoint and pages (RFC 8628). */
@NullMarked
package dev.gatebook.oauth.oauth.device;

import org.jspecify.annotations.NullMarked;
