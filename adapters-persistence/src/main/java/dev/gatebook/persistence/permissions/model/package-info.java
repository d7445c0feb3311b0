/** Resource types, resources and tuples in PostgreSQL: their projection, and what checks and writes read of it. */
@NullMarked
package dev.gatebook.persistence.permissions.model;

import org.jspecify.annotations.NullMarked;
