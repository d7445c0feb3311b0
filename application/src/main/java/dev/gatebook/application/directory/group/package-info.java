/** Groups: flat sets of users, who hold the group's scopes. */
@NullMarked
package dev.gatebook.application.directory.group;

import org.jspecify.annotations.NullMarked;
