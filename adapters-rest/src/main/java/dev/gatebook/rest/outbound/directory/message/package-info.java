/** Mail and text messages. */
@NullMarked
package dev.gatebook.rest.outbound.directory.message;

import org.jspecify.annotations.NullMarked;
