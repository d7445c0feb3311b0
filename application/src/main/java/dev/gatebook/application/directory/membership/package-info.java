/** What roles and groups share: each is a bundle of scopes that its members hold. */
@NullMarked
package dev.gatebook.application.directory.membership;

import org.jspecify.annotations.NullMarked;
