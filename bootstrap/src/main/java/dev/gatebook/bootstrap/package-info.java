/** The command line. */
@NullMarked
package dev.gatebook.bootstrap;

import org.jspecify.annotations.NullMarked;
