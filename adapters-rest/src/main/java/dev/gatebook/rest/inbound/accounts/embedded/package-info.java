/** Routes for applications that draw their own sign-in screens. */
@NullMarked
package dev.gatebook.rest.inbound.accounts.embedded;

import org.jspecify.annotations.NullMarked;
