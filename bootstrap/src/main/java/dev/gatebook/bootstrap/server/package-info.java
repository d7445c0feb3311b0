/** Starting and stopping a node. */
@NullMarked
package dev.gatebook.bootstrap.server;

import org.jspecify.annotations.NullMarked;
