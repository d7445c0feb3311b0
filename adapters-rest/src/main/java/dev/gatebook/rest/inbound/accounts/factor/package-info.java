/** Second factors over JSON: a user's own, a back end's view of them, and the second step of every JSON surface. */
@NullMarked
package dev.gatebook.rest.inbound.accounts.factor;

import org.jspecify.annotations.NullMarked;
