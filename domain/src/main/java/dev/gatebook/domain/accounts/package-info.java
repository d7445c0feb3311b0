/** What people do with an account, on each surface. */
@NullMarked
package dev.gatebook.domain.accounts;

import org.jspecify.annotations.NullMarked;
