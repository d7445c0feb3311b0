/** Connections, migrations and the two ways to reach PostgreSQL: JDBC for writes, R2DBC for queries. */
@NullMarked
package dev.gatebook.persistence.shared.database;

import org.jspecify.annotations.NullMarked;
