/** The tables of actions, flows, threat feeds and breach incidents. */
@NullMarked
package dev.gatebook.persistence.protection.flow;

import org.jspecify.annotations.NullMarked;
