/** Mail to users, queued with its cause and sent by a durable job. */
@NullMarked
package dev.gatebook.application.directory.message;

import org.jspecify.annotations.NullMarked;
