/** Lets a request through to a route: finds its tenant and checks its credential. */
@NullMarked
package dev.gatebook.application.oauth.admission;

import org.jspecify.annotations.NullMarked;
