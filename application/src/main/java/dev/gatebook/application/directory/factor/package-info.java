/** Enrols, checks and removes second factors. */
@NullMarked
package dev.gatebook.application.directory.factor;

import org.jspecify.annotations.NullMarked;
