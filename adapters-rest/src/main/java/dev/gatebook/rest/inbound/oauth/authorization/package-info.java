/** Authorization requests, and what users have consented to. */
@NullMarked
package dev.gatebook.rest.inbound.oauth.authorization;

import org.jspecify.annotations.NullMarked;
