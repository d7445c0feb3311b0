/** Applications and API keys, and how they prove who they are. */
@NullMarked
package dev.gatebook.domain.clients;

import org.jspecify.annotations.NullMarked;
