/** What the operator configures. */
@NullMarked
package dev.gatebook.bootstrap.config;

import org.jspecify.annotations.NullMarked;
